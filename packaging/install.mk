# The versions that clients ask for are those of the API, not of this implementation.
SYLVAN_API := 1.12.8
LACE_API := 1.9.0
# LTSmin accepts no other than 1.8.
LTSMIN_API := 1.8.1
VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

ROOT = $(DESTDIR)$(PREFIX)
FULL_LIBDIR = $(abspath $(if $(filter /%,$(LIBDIR)),,$(PREFIX)/)$(LIBDIR))
LIB = $(DESTDIR)$(FULL_LIBDIR)
STATIC_LIBRARY := $(OUT)/static/libsylvan.a
LIBRARY_ALIASES := liblace liblace14
HEADERS = $(wildcard include/*.h include/*.hpp)
OBJCOPY ?= objcopy
NM ?= nm

$(OUT)/static/sylvan.o: $(LIBRARY) packaging/static-object
	@NM="$(NM)" LD="$(LD)" OBJCOPY="$(OBJCOPY)" packaging/static-object $< $(OUT)/libsylvan.a $@

$(STATIC_LIBRARY): $(OUT)/static/sylvan.o
	rm -f $@ && $(AR) rcs $@ $<

static: $(STATIC_LIBRARY)

# $(call fill,TEMPLATE,NAME,VERSION,DESTINATION). The loader needs no help to find /usr/lib.
fill = sed -e 's|@NAME@|$2|; s|@VERSION@|$3|; s|@OWN_VERSION@|$(VERSION)|; s|@PREFIX@|$(abspath $(PREFIX))|' \
    -e 's|@LIBDIR@|$(patsubst $(abspath $(PREFIX))/%,$(if $(filter %.pc,$4),$${prefix},$(abspath $(PREFIX)))/%,$(FULL_LIBDIR))|' \
    -e 's|@TO_PREFIX@|$(shell realpath -ms --relative-to="$(FULL_LIBDIR)" "$(PREFIX)")|' \
    -e 's|@CFLAGS@|$(GMP_CFLAGS) $(if $(filter 1,$(STATS)),-DSYLVAN_STATS=1)|; s|@GMP_LIBS@|$(GMP_LIBS)|' \
    -e 's|@RPATH@|$(if $(filter /usr /usr/,$(PREFIX)),,-Wl,-rpath,$${libdir})|' \
    packaging/$1 >"$(LIB)/$4" && chmod 644 "$(LIB)/$4"

install: all $(STATIC_LIBRARY)
	@install -d "$(ROOT)/bin" "$(ROOT)/include" $(foreach folder,pkgconfig sylvan-1.8/pkgconfig cmake/sylvan cmake/lace,"$(LIB)/$(folder)")
	@$(if $(strip $(TOOLS)),install $(TOOLS) "$(ROOT)/bin")
	@install -C -m 644 $(HEADERS) "$(ROOT)/include"
	@install -m 644 $(STATIC_LIBRARY) "$(LIB)"
	@install $(LIBRARY) "$(LIB)/$(SONAME)"
	@for name in libsylvan $(LIBRARY_ALIASES); do ln -sf $(SONAME) "$(LIB)/$$name.so"; done
	@for name in $(LIBRARY_ALIASES); do ln -sf libsylvan.a "$(LIB)/$$name.a"; done
	@$(call fill,library.pc.in,sylvan,$(SYLVAN_API),pkgconfig/sylvan.pc)
	@$(call fill,library.pc.in,lace,$(LACE_API),pkgconfig/lace.pc)
	@$(call fill,library.pc.in,lace14,$(LACE_API),pkgconfig/lace14.pc)
	@$(call fill,library.pc.in,sylvan,$(LTSMIN_API),sylvan-1.8/pkgconfig/sylvan.pc)
	@$(call fill,libsylvan.la.in,sylvan,$(SYLVAN_API),libsylvan.la)
	@$(call fill,sylvan-config.cmake.in,sylvan,$(SYLVAN_API),cmake/sylvan/sylvan-config.cmake)
	@$(call fill,config-version.cmake.in,sylvan,$(SYLVAN_API),cmake/sylvan/sylvan-config-version.cmake)
	@$(call fill,config-version.cmake.in,lace,$(LACE_API),cmake/lace/lace-config-version.cmake)
	@install -m 644 packaging/lace-config.cmake "$(LIB)/cmake/lace"
	@echo "Installed in $(ROOT)"

uninstall:
	cd "$(ROOT)" && rm -f $(HEADERS) $(addprefix bin/,$(notdir $(TOOLS)))
	cd "$(LIB)" && rm -f $(SONAME) libsylvan.la $(foreach name,libsylvan $(LIBRARY_ALIASES),$(name).so $(name).a) \
	    $(patsubst %,pkgconfig/%.pc,sylvan lace lace14)
	cd "$(LIB)" && rm -rf sylvan-1.8 cmake/sylvan cmake/lace

# The archive has the sources of the crates that we use, and tells cargo to take those.
DIST := sylvan-rs-$(VERSION)
dist:
	rm -rf target/dist && mkdir -p target/dist
	git archive --prefix=$(DIST)/ HEAD | tar -x -C target/dist
	cd target/dist/$(DIST) && cargo vendor --locked >../vendor.toml && cat ../vendor.toml >>.cargo/config.toml
	tar -czf target/$(DIST).tar.gz -C target/dist $(DIST)
	rm -rf target/dist

.PHONY: static install uninstall dist
