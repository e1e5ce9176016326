#![no_main]

tvar_fuzz::target!(MARKUP);
