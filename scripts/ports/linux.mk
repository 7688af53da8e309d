# The Makefile's part for Linux, on this processor or on TARGET's.

LINKS := libGL.so libOpenGL.so.0 libOpenGL.so libGLX.so.0 libGLX.so libEGL.so.1 libEGL.so
LINKS += libGLESv2.so.2 libGLESv2.so libOSMesa.so.8 libOSMesa.so.6 libOSMesa.so
LAY_OUT = install -CD $(CARGO_OUT)/libpointgl.so $(BUILD)/lib/libGL.so.1 && \
    install -CD $(CARGO_OUT)/pointgl $(BUILD)/bin/pointgl && \
    for name in $(LINKS); do [ -L $(BUILD)/lib/$$name ] || ln -s libGL.so.1 $(BUILD)/lib/$$name; done
# An RPATH, unlike a RUNPATH, also holds for the libraries that GLU, GLFW and SDL load.
LINK_FLAGS := -L$(BUILD)/lib -Wl,--disable-new-dtags,-rpath,'$(CURDIR)/$(BUILD)/lib'
LINK_FLAGS += -Wl,--no-as-needed -lGL -Wl,--as-needed -lm -ldl

test-packages:
	@scripts/packages.sh test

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
