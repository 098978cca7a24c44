packages:
  - packages/*
  - apps/*
  - apps/samples/demo
  - e2e
  - e2e/*
  - bench
  - tools

# What tools/package.json installs is for use from the root, and from every package's tests.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - "@vitest/coverage-v8"
  - fast-check
  - pnpm
  - turbo
  - vitest

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node
