# The Makefile's part for Linux, on this processor or on TARGET's.

MACHINE := $(or $(firstword $(subst -, ,$(TARGET))),$(shell uname -m))
LINKS := libGL.so libOpenGL.so.0 libOpenGL.so libGLX.so.0 libGLX.so libEGL.so.1 libEGL.so
LINKS += libGLESv2.so.2 libGLESv2.so libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
# $(call link_names,FOLDER) gives the library in that folder its other names.
link_names = for name in $(LINKS); do [ -L $(1)/$$name ] || ln -sf libGL.so.1 $(1)/$$name; done
# $(call link_platforms,PARENT,NAME) leads each value of a 64-bit loader's $PLATFORM to the folder NAME.
link_platforms = for platform in x86_64 haswell xeon_phi; do ln -sfn ../$(2) $(1)/$(2)-platforms/$$platform; done

LAY_OUT = install -CD $(CARGO_OUT)/libpointgl.so $(BUILD)/lib/libGL.so.1 && \
    install -CD $(CARGO_OUT)/pointgl $(BUILD)/bin/pointgl && $(call link_names,$(BUILD)/lib)
# An RPATH, unlike a RUNPATH, also holds for the libraries that GLU, GLFW and SDL load.
LINK_FLAGS := -L$(BUILD)/lib -Wl,--disable-new-dtags,-rpath,'$(CURDIR)/$(BUILD)/lib'
LINK_FLAGS += -Wl,--no-as-needed -lGL -Wl,--as-needed -lm -ldl

ifeq ($(TARGET),i686-unknown-linux-gnu)
# The 64-bit launcher looks there.
LAY_OUT += && mkdir -p build/lib-platforms && ln -sfn ../$(TARGET)/lib build/lib-platforms/i686 && \
    $(call link_platforms,build,lib)
# The tests call as the oldest games do, but compute as on x86-64.
TEST_FLAGS += -mpreferred-stack-boundary=2 -msse2 -mfpmath=sse
# It makes wild pointers from 64-bit numbers.
$(BUILD)/tests/random/driver.o: TEST_FLAGS += -Wno-int-to-pointer-cast -Wno-pointer-to-int-cast
else
TEST_SOURCES := $(filter-out c_tests/test_i386_%,$(TEST_SOURCES))
endif

ifneq ($(TARGET),)
# These run the programs and the compiler of this system.
TEST_SOURCES := $(filter-out $(patsubst %,c_tests/test_%.c,abi guests header install launcher loading),$(TEST_SOURCES))
TEST_FLAGS += -ffp-contract=off
LINK_FLAGS += $$(scripts/ports/link-flags.sh $(TARGET))
WRAPPER := $(if $(filter $(shell uname -m | sed 's/x86_64/& i686/'),$(MACHINE)),,qemu-$(MACHINE))
else ifneq ($(PORTABLE),)
# Another linker would have cargo rebuild all that the usual one made.
export CARGO_TARGET_DIR ?= target/portable
export CARGO_TARGET_$(shell echo $(MACHINE) | tr a-z A-Z)_UNKNOWN_LINUX_GNU_LINKER := \
    $(or $(shell scripts/packaging/tools.sh),$(error the tools for a portable build did not install))/bin/cc
endif

test-packages:
	@scripts/packages.sh $(if $(TARGET),port-test,test)

# Installing

ROOT := $(DESTDIR)$(PREFIX)
TARBALL := pointgl-$(VERSION)-linux-$(MACHINE)
LIBRARY_32_BIT := $(if $(filter x86_64,$(MACHINE)),$(wildcard build/i686-unknown-linux-gnu/lib/libGL.so.1))
NOTICES := $(BUILD)/THIRD-PARTY-NOTICES.txt

.PHONY: wheel-contents

$(NOTICES): Cargo.lock scripts/packaging/notices.py
	@mkdir -p $(@D)
	@$(PYTHON) scripts/packaging/notices.py $(TARGET) >$@.new && mv $@.new $@

# Under sudo there is seldom a cargo, and never a wish for root's files in target/: install what "make" left.
install: $(if $(and $(SUDO_USER),$(wildcard $(BUILD)/lib/libGL.so.1)),,all)
	install -D $(BUILD)/bin/pointgl '$(ROOT)/bin/pointgl'
	install -D -m 644 $(BUILD)/lib/libGL.so.1 '$(ROOT)/lib/pointgl/libGL.so.1'
	$(call link_names,'$(ROOT)/lib/pointgl')
ifneq ($(LIBRARY_32_BIT),)
	install -D -m 644 $(LIBRARY_32_BIT) '$(ROOT)/lib/pointgl-platforms/i686/libGL.so.1'
	$(call link_names,'$(ROOT)/lib/pointgl-platforms/i686')
	$(call link_platforms,'$(ROOT)/lib',pointgl)
endif
	install -D -m 644 -t '$(ROOT)/include/pointgl/GL' include/GL/*.h
	install -D -m 644 -t '$(ROOT)/share/doc/pointgl/examples' $(filter %.c %.h %.py %.txt,$(wildcard examples/*))
	install -D -m 644 -t '$(ROOT)/lib/pkgconfig' scripts/packaging/pointgl.pc
	install -D -m 644 -t '$(ROOT)/lib/cmake/pointgl' scripts/packaging/*.cmake
	sed -i 's/@VERSION@/$(VERSION)/' '$(ROOT)/lib/pkgconfig/pointgl.pc' '$(ROOT)/lib/cmake/pointgl/'*.cmake

uninstall:
	rm -f '$(ROOT)/bin/pointgl' '$(ROOT)/lib/pkgconfig/pointgl.pc'
	rm -rf $(foreach folder,lib include share/doc lib/cmake,'$(ROOT)/$(folder)/pointgl') '$(ROOT)/lib/pointgl-platforms'

dist: all $(NOTICES)
	rm -rf build/$(TARBALL)
	$(MAKE) -s install DESTDIR= PREFIX=build/$(TARBALL)
	cp $(NOTICES) build/$(TARBALL)/share/doc/pointgl/
	tar -C build --owner=0 --group=0 -czf build/$(TARBALL).tar.gz $(TARBALL)
	rm -rf build/$(TARBALL)
	@echo build/$(TARBALL).tar.gz

deb: all $(NOTICES)
	$(if $(TARGET),$(error make deb takes no TARGET; make dist does))
	@cargo deb --version >/dev/null 2>&1 || { echo 'make deb needs cargo-deb: cargo install cargo-deb' >&2; exit 1; }
	rm -rf build/deb
	$(MAKE) -s install DESTDIR=build/deb PREFIX=/usr LIBRARY_32_BIT=
	cp $(NOTICES) build/deb/usr/share/doc/pointgl/
	cargo deb --no-build --no-strip --output build/

# A wheel holds no links. Each other name is an empty library that needs the real one, where dlsym then looks.
wheel-contents: all $(NOTICES)
	rm -rf build/$@
	install -D -t build/$@/bin build/bin/pointgl
	install -D -m 644 -t build/$@/lib/pointgl build/lib/libGL.so.1
	cp $(NOTICES) build/$@/
	cd build/$@/lib/pointgl && for name in $(LINKS); do \
	    $(CC) -shared -nostdlib -s -Wl,-soname,$$name,--disable-new-dtags,-rpath,'$$ORIGIN' \
	        -Wl,--no-as-needed libGL.so.1 -o $$name || exit; \
	done

# auditwheel gives the tag only to a wheel that earns it.
wheel:
	$(if $(TARGET),$(error make wheel takes no TARGET; run it on that processor))
	@rm -rf build/untagged build/pointgl-*.whl
	@tools=$$(scripts/packaging/tools.sh)/bin && PORTABLE=yes "$$tools/hatchling" build -t wheel -d build/untagged >&2 && \
	    PATH=$$tools:$$PATH auditwheel repair --plat manylinux_2_17_$(MACHINE) --only-plat -w build build/untagged/*.whl
	@rm -r build/untagged
	@ls build/pointgl-*.whl
