# make                 the library and the launcher, in build/
# make demo            render a galaxy of a million points to a PNG
# make test            the Rust tests and the C tests; c-test runs only the latter
# make valgrind        the C tests under valgrind
# make fuzz            random calls, guided by coverage, for FUZZ_SECONDS
# make conformance     piglit
# make bench           speed and memory beside Mesa's llvmpipe
# make bench-programs  frame rates of glxgears, neverball and MuJoCo beside llvmpipe's
# make screensavers    xscreensaver's GL programs beside Mesa, on contact sheets
# make install, uninstall, dist, deb
# make regenerate      refresh include/GL/gl.h and the list of exported names
#
# FILTER=REGEX chooses among the tests of c-test, valgrind and conformance, the scenes of bench, and the screensavers.

# PROFILE=dev builds faster and checks more.
PROFILE ?= release
CARGO_FLAGS ?=
PREFIX ?= /usr/local
FUZZ_SECONDS ?= 1800

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
CARGO_OPTIONS := --profile $(PROFILE) $(CARGO_FLAGS)
CARGO_OUT := $(or $(CARGO_TARGET_DIR),target)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
LINKS := libGL.so libOpenGL.so.0 libOpenGL.so libGLX.so.0 libGLX.so libEGL.so.1 libEGL.so
LINKS += libGLESv2.so.2 libGLESv2.so libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
C_FLAGS := -std=gnu11 -O2 -g -Wall -Wextra -Werror -Iinclude
# An RPATH, unlike a RUNPATH, also holds for the libraries that GLU, GLFW and SDL load.
LINK_FLAGS := -Lbuild/lib -Wl,--disable-new-dtags,-rpath,'$(CURDIR)/build/lib' -Wl,--no-as-needed -lGL -Wl,--as-needed -lm
QUOTED_FILTER := '$(value FILTER)'

.PHONY: all regenerate demo test c-test valgrind fuzz test-packages conformance bench bench-programs screensavers
.PHONY: install uninstall dist deb clean

all:
	cargo build $(CARGO_OPTIONS)
	@install -CD $(CARGO_OUT)/libpointgl.so build/lib/libGL.so.1
	@install -CD $(CARGO_OUT)/pointgl build/bin/pointgl
	@for name in $(LINKS); do [ -L build/lib/$$name ] || ln -s libGL.so.1 build/lib/$$name; done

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

TEST_FLAGS := $(C_FLAGS) -O1 -D_GNU_SOURCE -pthread -Ic_tests
TEST_HEADERS := $(wildcard c_tests/*.h c_tests/*/*.h include/GL/*.h)
HARNESS := $(patsubst c_tests/%.c,build/tests/%.o,$(wildcard c_tests/harness/*.c))
TEST_SOURCES := $(shell scripts/select-tests.sh $(QUOTED_FILTER))
TEST_PROGRAMS := $(TEST_SOURCES:c_tests/%.c=build/tests/%)
RUN_C_TESTS := scripts/with-display.sh scripts/c-tests.sh $(QUOTED_FILTER) $(TEST_PROGRAMS)

test: all $(TEST_PROGRAMS)
	cargo test $(CARGO_OPTIONS) --tests --no-run
	@{ cargo test $(CARGO_OPTIONS) --tests --no-fail-fast || echo 'cargo test failed'; $(RUN_C_TESTS); } | scripts/tally.sh

c-test: all $(TEST_PROGRAMS)
	@$(RUN_C_TESTS) | scripts/tally.sh

valgrind: export WRAPPER := valgrind --quiet --error-exitcode=1 --fair-sched=yes
valgrind: c-test

fuzz:
	@cargo fuzz --version >/dev/null 2>&1 || { echo 'make fuzz needs cargo-fuzz: cargo install cargo-fuzz' >&2; exit 1; }
	cargo +nightly fuzz run --dev --no-trace-compares --codegen-units 16 calls -- \
	    -max_total_time=$(FUZZ_SECONDS) -max_len=4096 -len_control=0 -timeout=30 -print_final_stats=1

test-packages:
	@scripts/packages.sh test

$(HARNESS): build/tests/%.o: c_tests/%.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(TEST_FLAGS) -c $< -o $@

build/tests/random/driver.o: $(wildcard c_tests/random/* include/GL/*.h)
	@mkdir -p $(@D)
	@c_tests/random/generate.py $(@D)/calls.inc
	@$(CC) $(TEST_FLAGS) -O0 -I$(@D) -c c_tests/random/driver.c -o $@

build/tests/test_random_calls: build/tests/random/driver.o

build/tests/test_%: c_tests/test_%.c $(HARNESS) | all test-packages
	@scripts/compile-test.sh $@ $< $(CC) $(TEST_FLAGS) $^ $(LINK_FLAGS) -ldl

conformance: all
	@scripts/packages.sh conformance
	@{ scripts/conformance.py build/lib $(QUOTED_FILTER) || echo 'FAIL scripts/conformance.py'; } | scripts/tally.sh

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

# Installing

ROOT := $(DESTDIR)$(PREFIX)
TARBALL := pointgl-$(VERSION)-linux-$(shell uname -m)

# Under sudo there is seldom a cargo, and never a wish for root's files in target/: install what "make" left.
install: $(if $(and $(SUDO_USER),$(wildcard build/lib/libGL.so.1)),,all)
	install -D build/bin/pointgl '$(ROOT)/bin/pointgl'
	install -D -m 644 build/lib/libGL.so.1 '$(ROOT)/lib/pointgl/libGL.so.1'
	for name in $(LINKS); do ln -sf libGL.so.1 '$(ROOT)/lib/pointgl/'$$name; done
	install -D -m 644 -t '$(ROOT)/include/pointgl/GL' include/GL/*.h
	install -D -m 644 -t '$(ROOT)/share/doc/pointgl/examples' $(filter %.c %.h %.py %.txt,$(wildcard examples/*))
	install -D -m 644 -t '$(ROOT)/lib/pkgconfig' scripts/packaging/pointgl.pc
	install -D -m 644 -t '$(ROOT)/lib/cmake/pointgl' scripts/packaging/*.cmake
	sed -i 's/@VERSION@/$(VERSION)/' '$(ROOT)/lib/pkgconfig/pointgl.pc' '$(ROOT)/lib/cmake/pointgl/'*.cmake

uninstall:
	rm -f '$(ROOT)/bin/pointgl' '$(ROOT)/lib/pkgconfig/pointgl.pc'
	rm -rf $(foreach folder,lib include share/doc lib/cmake,'$(ROOT)/$(folder)/pointgl')

dist: all
	rm -rf build/$(TARBALL)
	$(MAKE) -s install DESTDIR= PREFIX=build/$(TARBALL)
	tar -C build --owner=0 --group=0 -czf build/$(TARBALL).tar.gz $(TARBALL)
	rm -rf build/$(TARBALL)
	@echo build/$(TARBALL).tar.gz

deb: all
	@cargo deb --version >/dev/null 2>&1 || { echo 'make deb needs cargo-deb: cargo install cargo-deb' >&2; exit 1; }
	rm -rf build/deb
	$(MAKE) -s install DESTDIR=build/deb PREFIX=/usr
	cargo deb --no-build --no-strip --output build/
