# PROFILE=dev builds faster and checks more.
PROFILE ?= release
CARGO_FLAGS ?=
CARGO_BUILD := cargo build --profile $(PROFILE) $(CARGO_FLAGS)
CARGO_OUT := $(or $(CARGO_TARGET_DIR),target)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
LINKS := libGL.so libOpenGL.so.0 libOpenGL.so libGLX.so.0 libGLX.so libEGL.so.1 libEGL.so libOSMesa.so.8 libOSMesa.so

.PHONY: all
all:
	$(CARGO_BUILD)
	install -CD $(CARGO_OUT)/libpointgl.so build/lib/libGL.so.1
	install -CD $(CARGO_OUT)/pointgl build/bin/pointgl
	for name in $(LINKS); do ln -sf libGL.so.1 build/lib/$$name; done

# FILTER is a regular expression for a test's FILE/NAME.
TEST_CFLAGS := -std=gnu11 -O1 -g -Wall -Wextra -Werror -D_GNU_SOURCE -pthread -Iinclude -Ic_tests
TEST_LIBS := -Lbuild/lib -Wl,-rpath,$(CURDIR)/build/lib -Wl,--no-as-needed -lGL -Wl,--as-needed -lm -ldl
TEST_HEADERS := $(wildcard c_tests/*.h c_tests/*/*.h include/GL/*.h)
HARNESS := $(patsubst c_tests/%.c,build/tests/%.o,$(wildcard c_tests/harness/*.c))
TEST_SOURCES := $(shell scripts/select-tests.sh '$(value FILTER)') $(wildcard c_tests/programs/*.c)
TEST_PROGRAMS := $(TEST_SOURCES:c_tests/%.c=build/tests/%)

$(HARNESS): build/tests/%.o: c_tests/%.c $(TEST_HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(TEST_CFLAGS) -c $< -o $@

build/tests/test_%: c_tests/test_%.c $(HARNESS) | all
	@scripts/compile-test.sh $@ $< $(CC) $(TEST_CFLAGS) $^ $(TEST_LIBS)

build/tests/programs/%: c_tests/programs/%.c $(TEST_HEADERS) | all
	@scripts/compile-test.sh $@ $< $(CC) $(TEST_CFLAGS) $< $(TEST_LIBS)

.PHONY: c-test
c-test: all $(TEST_PROGRAMS)
	@scripts/with-display.sh scripts/c-tests.sh '$(value FILTER)' $(TEST_PROGRAMS) | scripts/tally.sh

.PHONY: regenerate
regenerate: all
	cp "$$($(CARGO_BUILD) --message-format json | sed -n 's|.*"out_dir":"\([^"]*/pointgl-[0-9a-f]*/out\)".*|\1|p')/gl.h" include/GL/gl.h
	scripts/exported-names.sh build/lib/libGL.so.1 >c_tests/exported_names.txt
