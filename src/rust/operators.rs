//! Operators for every mix of owned values and references.

/// Implements each binary operator for two references, and its other forms by that one.
macro_rules! operators {
    ($generics:tt $diagram:ty {
        $($op:ident $method:ident $assign:ident $assigning:ident => |$a:ident, $b:ident| $body:expr,)*
    }) => {$(
        operators!(@one $generics $diagram, $op $method $assign $assigning, $a $b $body);
    )*};
    (@one [$($generics:tt)*] $diagram:ty, $op:ident $method:ident $assign:ident $assigning:ident,
        $a:ident $b:ident $body:expr
    ) => {
        impl<$($generics)*> std::ops::$op<&$diagram> for &$diagram {
            type Output = $diagram;

            fn $method(self, $b: &$diagram) -> $diagram {
                let $a = self;
                $body
            }
        }

        impl<$($generics)*> std::ops::$op<$diagram> for &$diagram {
            type Output = $diagram;

            fn $method(self, other: $diagram) -> $diagram {
                std::ops::$op::$method(self, &other)
            }
        }

        impl<$($generics)*> std::ops::$op<&$diagram> for $diagram {
            type Output = $diagram;

            fn $method(self, other: &$diagram) -> $diagram {
                std::ops::$op::$method(&self, other)
            }
        }

        impl<$($generics)*> std::ops::$op<$diagram> for $diagram {
            type Output = $diagram;

            fn $method(self, other: $diagram) -> $diagram {
                std::ops::$op::$method(&self, &other)
            }
        }

        impl<$($generics)*> std::ops::$assign<&$diagram> for $diagram {
            fn $assigning(&mut self, other: &$diagram) {
                *self = std::ops::$op::$method(&*self, other);
            }
        }

        impl<$($generics)*> std::ops::$assign<$diagram> for $diagram {
            fn $assigning(&mut self, other: $diagram) {
                *self = std::ops::$op::$method(&*self, &other);
            }
        }
    };
}
pub(super) use operators;
