# The versions that clients ask for are those of the API, not of this implementation.
SYLVAN_API := 1.10.0
LACE_API := 1.6.3
# LTSmin accepts no other than 1.8.
LTSMIN_API := 1.8.1
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

ROOT = $(DESTDIR)$(PREFIX)
STATIC_LIBRARY := $(OUT)/static/libsylvan.a
LIBRARY_ALIASES := liblace liblace14
HEADERS = $(wildcard include/*.h include/*.hpp)
OBJCOPY ?= objcopy
NM ?= nm

# Cargo's archive exposes Rust's runtime, which clashes with any other Rust library in the program.
# This one is a single object whose only global symbols are those of the shared library.
$(STATIC_LIBRARY): $(LIBRARY)
	@mkdir -p $(@D)
	$(NM) -D --defined-only $< | awk '{ print $$3 }' >$(@D)/exports
	sed 's/^/--undefined=/' $(@D)/exports >$(@D)/roots
	$(LD) -r --gc-sections --force-group-allocation @$(@D)/roots $(OUT)/libsylvan.a -o $(@D)/sylvan.o
	$(OBJCOPY) --keep-global-symbols=$(@D)/exports --strip-unneeded -R .llvmbc -R .llvmcmd $(@D)/sylvan.o
	rm -f $@ && $(AR) rcs $@ $(@D)/sylvan.o

static: $(STATIC_LIBRARY)

# $(call fill,TEMPLATE,NAME,VERSION,DESTINATION). The loader needs no help to find /usr/lib.
fill = sed -e 's|@NAME@|$2|; s|@VERSION@|$3|; s|@PREFIX@|$(abspath $(PREFIX))|; s|@GMP@|$(GMP)|; s|@STATS@|$(STATS)|' \
    -e 's|@CFLAGS@|$(if $(filter 1,$(STATS)),-DSYLVAN_STATS=1)|; s|@GMP_LIBS@|$(GMP_LIBS)|' \
    -e 's|@RPATH@|$(if $(filter /usr /usr/,$(PREFIX)),,-Wl,-rpath,$${libdir})|' \
    packaging/$1 >"$(ROOT)/lib/$4" && chmod 644 "$(ROOT)/lib/$4"

install: all $(STATIC_LIBRARY)
	@install -d $(foreach folder,bin include lib/pkgconfig lib/sylvan-1.8/pkgconfig lib/cmake/sylvan lib/cmake/lace,"$(ROOT)/$(folder)")
	@$(if $(strip $(TOOLS)),install $(TOOLS) "$(ROOT)/bin")
	@install -C -m 644 $(HEADERS) "$(ROOT)/include"
	@install -m 644 $(STATIC_LIBRARY) "$(ROOT)/lib"
	@install $(LIBRARY) "$(ROOT)/lib/$(SONAME)"
	@for name in libsylvan $(LIBRARY_ALIASES); do ln -sf $(SONAME) "$(ROOT)/lib/$$name.so"; done
	@for name in $(LIBRARY_ALIASES); do ln -sf libsylvan.a "$(ROOT)/lib/$$name.a"; done
	@$(call fill,library.pc.in,sylvan,$(SYLVAN_API),pkgconfig/sylvan.pc)
	@$(call fill,library.pc.in,lace,$(LACE_API),pkgconfig/lace.pc)
	@$(call fill,library.pc.in,lace14,$(LACE_API),pkgconfig/lace14.pc)
	@$(call fill,library.pc.in,sylvan,$(LTSMIN_API),sylvan-1.8/pkgconfig/sylvan.pc)
	@$(call fill,libsylvan.la.in,sylvan,$(SYLVAN_API),libsylvan.la)
	@$(call fill,sylvan-config.cmake.in,sylvan,$(SYLVAN_API),cmake/sylvan/sylvan-config.cmake)
	@$(call fill,config-version.cmake.in,sylvan,$(SYLVAN_API),cmake/sylvan/sylvan-config-version.cmake)
	@$(call fill,config-version.cmake.in,lace,$(LACE_API),cmake/lace/lace-config-version.cmake)
	@install -m 644 packaging/sylvan-targets.cmake "$(ROOT)/lib/cmake/sylvan"
	@install -m 644 packaging/lace-config.cmake "$(ROOT)/lib/cmake/lace"
	@echo "Installed in $(ROOT)"

uninstall:
	cd "$(ROOT)" && rm -f $(HEADERS) $(addprefix bin/,$(notdir $(TOOLS))) lib/$(SONAME) lib/libsylvan.la \
	    $(foreach name,libsylvan $(LIBRARY_ALIASES),lib/$(name).so lib/$(name).a) \
	    $(patsubst %,lib/pkgconfig/%.pc,sylvan lace lace14)
	cd "$(ROOT)" && rm -rf lib/sylvan-1.8 lib/cmake/sylvan lib/cmake/lace

dist:
	@mkdir -p target
	git archive --prefix=sylvan-rs-$(VERSION)/ -o target/sylvan-rs-$(VERSION).tar.gz HEAD

.PHONY: static install uninstall dist
