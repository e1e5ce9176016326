#![no_main]

tvar_fuzz::target!(PHRASES);
