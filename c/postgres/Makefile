# Builds the extension with PGXS:  make && sudo make install
#
# The C library is linked in, so the server needs no libtvar.so. CARGO_FLAGS choose its data, as
# `--no-default-features` does. TVAR_BUILD names a folder that has libtvar.a and tvar.h already.

MODULE_big = tvar
OBJS = dictionary.o
EXTENSION = tvar
DATA = tvar--1.0.sql
PGFILEDESC = "tvar - text search dictionary for Czech"

CARGO ?= cargo
CARGO_BUILD := $(abspath $(dir $(firstword $(MAKEFILE_LIST)))../target/release)
TVAR_BUILD ?= $(CARGO_BUILD)

PG_CPPFLAGS = -I$(TVAR_BUILD)
SHLIB_LINK = $(TVAR_BUILD)/libtvar.a -lm
ifeq ($(shell uname),Linux)
# Other extensions in Rust must not meet this one's symbols.
SHLIB_LINK += -lpthread -ldl -Wl,--exclude-libs,ALL -Wl,--gc-sections
endif

# There is nothing here that the JIT could inline.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)

dictionary.o: $(TVAR_BUILD)/libtvar.a

# Cargo knows whether the library is stale. `sudo make install` has no cargo, and needs none.
$(CARGO_BUILD)/libtvar.a: $(if $(filter install,$(MAKECMDGOALS)),,ask-cargo)
	cd $(srcdir)/.. && $(CARGO) build --release --target-dir target $(CARGO_FLAGS)

.PHONY: ask-cargo
