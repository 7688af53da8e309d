# PROFILE=dev builds faster and checks more.
PROFILE ?= release
CARGO_FLAGS ?=
CARGO_OUT := $(or $(CARGO_TARGET_DIR),target)/$(if $(filter dev,$(PROFILE)),debug,$(PROFILE))
LINKS := libGL.so libOpenGL.so.0 libOpenGL.so libGLX.so.0 libGLX.so libEGL.so.1 libEGL.so libOSMesa.so.8 libOSMesa.so

.PHONY: all
all:
	cargo build --profile $(PROFILE) $(CARGO_FLAGS)
	install -D $(CARGO_OUT)/libpointgl.so build/lib/libGL.so.1
	install -D $(CARGO_OUT)/pointgl build/bin/pointgl
	for name in $(LINKS); do ln -sf libGL.so.1 build/lib/$$name; done
