// Package version names the release.
package version

// Number is the version that the command, the reports and the archive state.
const Number = "0.1.0"
