#![no_main]

tvar_fuzz::target!(LANGUAGE_FILE);
