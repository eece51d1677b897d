#ifndef SYLVAN_NO_INLINE
SYLVAN_INLINE void *llmsset_index_to_ptr(llmsset_t set, size_t index) { return set->data + 16 * index; }
#endif
