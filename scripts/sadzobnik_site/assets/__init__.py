"""Makes the files that browsers run, with npm's packages and esbuild, and caches them."""
