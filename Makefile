# make                 the library and the launcher, in build/
# make demo            render a galaxy of a million points to a PNG
# make test            the Rust tests and the C tests; c-test runs only the latter
# make valgrind        the C tests under valgrind
# make fuzz            FUZZ_TARGET (calls or compiler), guided by coverage, for FUZZ_SECONDS
# make conformance     piglit
# make bench           speed and memory beside Mesa's llvmpipe
# make bench-programs  frame rates of glxgears, neverball and MuJoCo beside llvmpipe's
# make screensavers    xscreensaver's GL programs beside Mesa, on contact sheets
# make install, uninstall, dist, deb, wheel
# make port            the library for TARGET=TRIPLE, in build/TRIPLE/; dist takes TARGET too
# make port-test       the C tests on TARGET=TRIPLE
# make same-bytes      refresh the hashes that every target must draw
# make regenerate      refresh include/GL/gl.h and the list of exported names
#
# FILTER=REGEX chooses among the tests of c-test, valgrind and conformance, the scenes of bench, and the screensavers.

# PORTABLE=yes links for glibc 2.17, as the wheel is.
# PROFILE=dev builds faster and checks more; PROFILE=quick builds faster still.
PROFILE ?= release
CARGO_FLAGS ?=
PREFIX ?= /usr/local
PYTHON ?= python3
FUZZ_SECONDS ?= 1800
FUZZ_TARGET ?= calls

# Only the command line may set it, since other builds export a TARGET of their own.
TARGET :=

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
BUILD := build$(TARGET:%=/%)
CARGO := cargo
CARGO_OPTIONS := --profile $(PROFILE) $(CARGO_FLAGS)
CARGO_OUT = $(or $(CARGO_TARGET_DIR),target)$(TARGET:%=/%)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
C_FLAGS := -std=gnu11 -O2 -g -Wall -Wextra -Werror -Iinclude
QUOTED_FILTER := '$(value FILTER)'
TEST_FLAGS := $(C_FLAGS) -O1 -D_GNU_SOURCE -pthread -Ic_tests
TEST_HEADERS := $(wildcard c_tests/*.h c_tests/*/*.h include/GL/*.h)
HARNESS_SOURCES := $(wildcard c_tests/harness/*.c)
TEST_SOURCES := $(shell scripts/select-tests.sh $(QUOTED_FILTER))
TEST_PROGRAMS = $(TEST_SOURCES:c_tests/%.c=$(BUILD)/tests/%$(EXE))
RUN_C_TESTS = BUILD_DIR='$(CURDIR)/$(BUILD)' $(if $(WRAPPER),WRAPPER='$(WRAPPER)') \
    scripts/with-display.sh scripts/c-tests.sh $(QUOTED_FILTER) $(TEST_PROGRAMS)

ifneq ($(TARGET),)
CARGO := scripts/ports/cargo.sh $(TARGET)
CC := $(or $(shell scripts/ports/compiler.sh $(TARGET)),$(error unknown TARGET))
endif

.DEFAULT_GOAL := all
.PHONY: all regenerate demo test c-test valgrind fuzz test-packages conformance bench bench-programs screensavers
.PHONY: compiler port port-test same-bytes install uninstall dist deb wheel clean

# What differs between systems: LAY_OUT, LINK_FLAGS, test-packages, and the packages of pointgl itself.
include scripts/ports/$(if $(findstring windows,$(TARGET)),windows,linux).mk

all: compiler
	$(CARGO) build $(CARGO_OPTIONS)
	@$(LAY_OUT)

# Installs what TARGET needs.
compiler:
	@$(if $(TARGET),$(CARGO))

port: all
port-test: c-test
ifneq ($(and $(filter port port-test,$(MAKECMDGOALS)),$(if $(TARGET),,missing)),)
$(error name the system, as in TARGET=i686-unknown-linux-gnu; docs/installing.md lists them)
endif

regenerate: all
	cp "$$(cargo build $(CARGO_OPTIONS) --message-format json | \
	    sed -n 's|.*"out_dir":"\([^"]*/pointgl-[0-9a-f]*/out\)".*|\1|p')/gl.h" include/GL/gl.h
	scripts/exported-names.sh build/lib/libGL.so.1 >c_tests/exported_names.txt

demo: all
	$(CC) $(C_FLAGS) -Wno-error examples/galaxy.c $(LINK_FLAGS) -o build/galaxy
	@build/galaxy '$(CURDIR)/build/galaxy.png'

clean:
	rm -rf build
	cargo clean

# Tests

HARNESS := $(HARNESS_SOURCES:c_tests/%.c=$(BUILD)/tests/%.o)

test: all $(TEST_PROGRAMS)
	cargo test $(CARGO_OPTIONS) --tests --no-run
	@{ cargo test $(CARGO_OPTIONS) --tests --no-fail-fast || echo 'cargo test failed'; $(RUN_C_TESTS); } | scripts/tally.sh

c-test: all $(TEST_PROGRAMS)
	@$(RUN_C_TESTS) | scripts/tally.sh

same-bytes: all $(BUILD)/tests/test_same_bytes
	VERBOSE=1 $(BUILD)/tests/test_same_bytes | sed -n 's/^ *\({".*},\)$$/\1/p' >c_tests/same_bytes.inc
	@$(MAKE) -s c-test FILTER=^same_bytes/

valgrind: WRAPPER := valgrind --quiet --error-exitcode=1 --fair-sched=yes
valgrind: c-test

fuzz:
	@cargo fuzz --version >/dev/null 2>&1 || { echo 'make fuzz needs cargo-fuzz: cargo install cargo-fuzz' >&2; exit 1; }
	cargo +nightly fuzz run --dev --no-trace-compares --codegen-units 16 $(FUZZ_TARGET) -- \
	    -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -len_control=0 -timeout=30 -print_final_stats=1

$(HARNESS): $(BUILD)/tests/%.o: c_tests/%.c $(TEST_HEADERS) | compiler test-packages
	@mkdir -p $(@D)
	@$(CC) $(TEST_FLAGS) -c $< -o $@

$(BUILD)/tests/random/driver.o: $(wildcard c_tests/random/* include/GL/*.h) | compiler
	@mkdir -p $(@D)
	@c_tests/random/generate.py $(@D)/calls.inc
	@$(CC) $(TEST_FLAGS) -O0 -I$(@D) -c c_tests/random/driver.c -o $@

$(BUILD)/tests/test_random_calls$(EXE): $(BUILD)/tests/random/driver.o

$(BUILD)/tests/test_same_bytes$(EXE): c_tests/same_bytes.inc

$(BUILD)/tests/test_%$(EXE): c_tests/test_%.c $(HARNESS) | all test-packages
	@scripts/compile-test.sh $@ $< $(CC) $(TEST_FLAGS) $(filter %.c %.o,$^) $(LINK_FLAGS)

conformance: all
	@scripts/packages.sh conformance
	@{ scripts/conformance.py build/lib $(QUOTED_FILTER) $(CONFORMANCE_FLAGS) || echo 'FAIL scripts/conformance.py'; } | scripts/tally.sh

bench: all
	@scripts/packages.sh bench
	$(CC) $(C_FLAGS) benches/*.c -ldl -lm -o build/scenes
	@benches/compare.py build/scenes build/lib/libOSMesa.so.8 $(QUOTED_FILTER) $(BENCH_FLAGS)

bench-programs: all
	@scripts/packages.sh programs
	@benches/frame_rates.py build/lib $(QUOTED_FILTER) $(BENCH_FLAGS)

screensavers: all
	@scripts/packages.sh programs
	@benches/screensavers.py build/lib $(QUOTED_FILTER)
