packages:
  - packages/*

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - esbuild
  - unrs-resolver
