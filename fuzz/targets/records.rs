#![no_main]

tvar_fuzz::target!(RECORDS);
