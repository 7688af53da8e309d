# The Makefile's part for Windows, which is built with MinGW and tested under Wine.

EXE := .exe
CARGO_OPTIONS += --lib
LAY_OUT = scripts/ports/windows-libraries.sh $(TARGET) $(CARGO_OUT)/pointgl.dll $(BUILD)/lib

# Tests

# With -I, c_tests/windows.h would hide the system's.
TEST_FLAGS := $(subst -Ic_tests,-iquote c_tests,$(TEST_FLAGS)) -Ic_tests/harness/windows/include -msse2 -mfpmath=sse
TEST_HEADERS += $(shell find c_tests/harness/windows -name '*.h')
LINK_FLAGS := -static -L$(BUILD)/lib -lopengl32 -lgdi32
export PKG_CONFIG_LIBDIR := $(CURDIR)/c_tests/harness/windows

OWN_HARNESS := $(wildcard c_tests/harness/windows/*.c)
HARNESS_SOURCES := $(filter-out $(subst /windows/,/,$(OWN_HARNESS)),$(HARNESS_SOURCES)) $(OWN_HARNESS)
# The first are about Linux's loader, launcher, packages and signals. The rest need X11.
LEFT_OUT := $(patsubst %,c_tests/test_%.c,abi guests header install launcher layers loading threads)
LEFT_OUT += $(shell grep -l '^// pkg-config:.* x11' c_tests/test_*.c)
# The driver of random calls asks for larger buffers than a 32-bit process gets.
LEFT_OUT += $(if $(filter i686-%,$(TARGET)),c_tests/test_random_calls.c)
TEST_SOURCES := $(filter-out $(LEFT_OUT),$(TEST_SOURCES)) $(wildcard c_tests/wgl/test_*.c)
RUN_C_TESTS = BUILD_DIR='$(CURDIR)/$(BUILD)' WRAPPER=scripts/ports/windows-test.sh \
    scripts/with-display.sh scripts/ports/wine.sh $(TARGET) scripts/c-tests.sh $(QUOTED_FILTER) $(TEST_PROGRAMS)

$(BUILD)/tests/wgl/%.exe: c_tests/wgl/%.c $(HARNESS_SOURCES:c_tests/%.c=$(BUILD)/tests/%.o) | all test-packages
	@scripts/compile-test.sh $@ $< $(CC) $(TEST_FLAGS) $^ $(LINK_FLAGS)

test-packages:
	@scripts/packages.sh wine python
	@scripts/ports/windows-toolkits.sh $(TARGET) $(BUILD)/tests/wgl

# Packages

ZIP := pointgl-$(VERSION)-windows-$(firstword $(subst -, ,$(TARGET)))

dist: all
	@command -v zip >/dev/null || scripts/packages.sh wine
	rm -rf build/$(ZIP) build/$(ZIP).zip
	install -D -m 644 -t build/$(ZIP) $(BUILD)/lib/*.dll
	install -D -m 644 -t build/$(ZIP)/lib $(BUILD)/lib/*.a $(BUILD)/lib/*.def
	install -D -m 644 -t build/$(ZIP)/include/GL include/GL/*.h
	install -m 644 docs/windows.md build/$(ZIP)/README.md
	scripts/packaging/notices.py $(TARGET) >build/$(ZIP)/THIRD-PARTY-NOTICES.txt
	cd build && zip -qr $(ZIP).zip $(ZIP)
	rm -rf build/$(ZIP)
	@echo build/$(ZIP).zip
