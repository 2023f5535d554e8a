package textio

import (
	"bytes"
	"strings"
)

const (
	tarMagicAt = 257
	magicSize  = tarMagicAt + len("ustar")
	asText     = "; save the table as text, such as .tsv"
)

// binaries are files that people bring and that hold no text, by their first bytes.
var binaries = []struct{ magic, kind string }{
	{"\xd0\xcf\x11\xe0", "an old or password-protected Excel file; save it as plain .xlsx or .csv"},
	{"RDX2\n", "R's saved data" + asText}, {"RDX3\n", "R's saved data" + asText}, {"X\n\x00\x00\x00", "R's saved object" + asText},
	{"\x80\x02", "a Python pickle" + asText}, {"\x80\x03", "a Python pickle" + asText}, {"\x80\x04\x95", "a Python pickle" + asText}, {"\x80\x05\x95", "a Python pickle" + asText},
	{"\x93NUMPY", "a NumPy array" + asText}, {"PAR1\x15", "a Parquet table" + asText}, {"ARROW1\x00", "an Arrow or Feather table" + asText},
	{"\x89HDF", "an HDF5 file" + asText}, {"MATLAB 5.0 MAT", "a MATLAB file" + asText}, {"SQLite format 3", "an SQLite database" + asText},
	{"\x89PNG", "a PNG picture"}, {"\xff\xd8\xff", "a JPEG picture"},
	{"\x28\xb5\x2f\xfd", "packed with Zstandard; unpack it first"}, {"7z\xbc\xaf", "a 7-Zip archive; unpack it first"}, {"Rar!\x1a", "a RAR archive; unpack it first"},
}

// binaryKind completes "this is" for such a file, and is empty for any other.
func binaryKind(start []byte) string {
	for _, b := range binaries {
		if bytes.HasPrefix(start, []byte(b.magic)) {
			return b.kind
		}
	}
	if len(start) == magicSize && bytes.HasSuffix(start, []byte("\x00ustar")) {
		return "a tar archive; unpack it first"
	}
	return ""
}

// archiveKind is binaryKind for a zip archive, by the name of a file in it.
func archiveKind(member string) string {
	switch {
	case strings.HasPrefix(member, "CytoscapeSession"):
		return "a Cytoscape session; export the network from it"
	case strings.HasPrefix(member, "Workspace_") && strings.HasSuffix(member, "_xml"):
		return "a Gephi project; export the graph from it"
	case member == "META-INF/manifest.xml":
		return "an OpenDocument file; save it as .xlsx or .csv"
	}
	return ""
}
