package cli

import "runtime/debug"

// release is set by the linker in the archives that "make dist" builds.
var release string

// version returns the release, or what "go install" recorded.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
