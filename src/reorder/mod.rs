//! Changing the variable order.
