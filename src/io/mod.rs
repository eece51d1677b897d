//! Files, pictures and digests of diagrams.
