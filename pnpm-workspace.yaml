packages:
  - packages/*
  - apps/*
  - e2e
  - e2e/*
  - bench

onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node
