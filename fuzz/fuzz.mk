# Fuzzes each file parser for FUZZ_SECONDS, starting from the fixtures. Needs `cargo install cargo-fuzz`.
FUZZ_SECONDS ?= 600
FUZZERS := $(patsubst fuzz/fuzz_targets/%.rs,fuzz-%,$(wildcard fuzz/fuzz_targets/*.rs))

fuzz: $(FUZZERS)

# The parsers are safe Rust, so they need no sanitiser, and stable Rust will do.
$(FUZZERS): fuzz-%:
	mkdir -p fuzz/corpus/$*
	cargo fuzz run -s none -a $* fuzz/corpus/$* c-tests/io/fixtures -- -max_total_time=$(FUZZ_SECONDS) -malloc_limit_mb=16

.PHONY: fuzz $(FUZZERS)
