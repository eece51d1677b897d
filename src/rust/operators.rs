//! Operators for every mix of owned values and references.

/// Implements each binary operator and its assigning form by a function of two references.
macro_rules! operators {
    ($generics:tt $diagram:ty { $($op:ident $method:ident $assign:ident $assigning:ident => $body:expr,)* }) => {$(
        operators!(@binary $generics $diagram, $op $method, $diagram, $diagram, $body);
        operators!(@binary $generics $diagram, $op $method, $diagram, &$diagram, $body);
        operators!(@binary $generics $diagram, $op $method, &$diagram, $diagram, $body);
        operators!(@binary $generics $diagram, $op $method, &$diagram, &$diagram, $body);
        operators!(@assign $generics $diagram, $assign $assigning, $diagram, $body);
        operators!(@assign $generics $diagram, $assign $assigning, &$diagram, $body);
    )*};
    (@binary [$($generics:tt)*] $diagram:ty, $op:ident $method:ident, $left:ty, $right:ty, $body:expr) => {
        impl<$($generics)*> std::ops::$op<$right> for $left {
            type Output = $diagram;

            fn $method(self, other: $right) -> $diagram {
                let body: fn(&$diagram, &$diagram) -> $diagram = $body;
                body(&self, &other)
            }
        }
    };
    (@assign [$($generics:tt)*] $diagram:ty, $op:ident $method:ident, $right:ty, $body:expr) => {
        impl<$($generics)*> std::ops::$op<$right> for $diagram {
            fn $method(&mut self, other: $right) {
                let body: fn(&$diagram, &$diagram) -> $diagram = $body;
                *self = body(self, &other);
            }
        }
    };
}
pub(super) use operators;
