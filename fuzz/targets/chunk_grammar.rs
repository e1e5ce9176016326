#![no_main]

tvar_fuzz::target!(CHUNK_GRAMMAR);
