// Package pairwise compares protein sequences: a gapless filter over many pairs, and
// Smith-Waterman for one. Each has kernels for AVX2, NEON and pure Go, and the filter also for AVX-512.
// All give the same results. With AVX2, a screen spares Smith-Waterman the targets that score too little.
package pairwise

// Alphabet is the twenty amino acids. A residue's code is its place here.
const Alphabet = "ARNDCQEGHILKMFPSTWYV"

const (
	// Unknown is the code of X and of the ambiguous residues.
	Unknown = 20
	// Letters is the number of codes.
	Letters = 21
)

// A gap of k residues costs GapOpen + k GapExtend.
const (
	GapOpen   = 11
	GapExtend = 1
)

// Row is a score against each code.
type Row = [Letters]int8

// BLOSUM62 is the matrix of Henikoff and Henikoff (1992), in half bits.
var BLOSUM62 = [Letters]Row{
	{4, -1, -2, -2, 0, -1, -1, 0, -2, -1, -1, -1, -1, -2, -1, 1, 0, -3, -2, 0, -1},
	{-1, 5, 0, -2, -3, 1, 0, -2, 0, -3, -2, 2, -1, -3, -2, -1, -1, -3, -2, -3, -1},
	{-2, 0, 6, 1, -3, 0, 0, 0, 1, -3, -3, 0, -2, -3, -2, 1, 0, -4, -2, -3, -1},
	{-2, -2, 1, 6, -3, 0, 2, -1, -1, -3, -4, -1, -3, -3, -1, 0, -1, -4, -3, -3, -1},
	{0, -3, -3, -3, 9, -3, -4, -3, -3, -1, -1, -3, -1, -2, -3, -1, -1, -2, -2, -1, -1},
	{-1, 1, 0, 0, -3, 5, 2, -2, 0, -3, -2, 1, 0, -3, -1, 0, -1, -2, -1, -2, -1},
	{-1, 0, 0, 2, -4, 2, 5, -2, 0, -3, -3, 1, -2, -3, -1, 0, -1, -3, -2, -2, -1},
	{0, -2, 0, -1, -3, -2, -2, 6, -2, -4, -4, -2, -3, -3, -2, 0, -2, -2, -3, -3, -1},
	{-2, 0, 1, -1, -3, 0, 0, -2, 8, -3, -3, -1, -2, -1, -2, -1, -2, -2, 2, -3, -1},
	{-1, -3, -3, -3, -1, -3, -3, -4, -3, 4, 2, -3, 1, 0, -3, -2, -1, -3, -1, 3, -1},
	{-1, -2, -3, -4, -1, -2, -3, -4, -3, 2, 4, -2, 2, 0, -3, -2, -1, -2, -1, 1, -1},
	{-1, 2, 0, -1, -3, 1, 1, -2, -1, -3, -2, 5, -1, -3, -1, 0, -1, -3, -2, -2, -1},
	{-1, -1, -2, -3, -1, 0, -2, -3, -2, 1, 2, -1, 5, 0, -2, -1, -1, -1, -1, 1, -1},
	{-2, -3, -3, -3, -2, -3, -3, -3, -1, 0, 0, -3, 0, 6, -4, -2, -2, 1, 3, -1, -1},
	{-1, -2, -2, -1, -3, -1, -1, -2, -2, -3, -3, -1, -2, -4, 7, -1, -1, -4, -3, -2, -1},
	{1, -1, 1, 0, -1, 0, 0, 0, -1, -2, -2, 0, -1, -2, -1, 4, 1, -3, -2, -2, -1},
	{0, -1, 0, -1, -1, -1, -1, -2, -2, -1, -1, -1, -1, -2, -1, 1, 5, -2, -2, 0, -1},
	{-3, -3, -4, -4, -2, -2, -3, -2, -2, -3, -2, -3, -1, 1, -4, -3, -2, 11, 2, -3, -1},
	{-2, -2, -2, -3, -2, -1, -2, -3, 2, -1, -1, -2, -1, 3, -3, -2, -2, 2, 7, -1, -1},
	{0, -3, -3, -3, -1, -2, -2, -3, -3, 3, 1, -2, 1, -1, -2, -2, 0, -3, -1, 4, -1},
	{-1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1},
}

var codes = func() (codes [256]byte) {
	for c := range codes {
		codes[c] = Unknown
	}
	for code, c := range Alphabet {
		codes[c] = byte(code)
	}
	codes['U'], codes['O'] = codes['C'], codes['K'] // selenocysteine and pyrrolysine
	return codes
}()

// Encode turns capital letters into codes.
func Encode(residues string) []byte {
	encoded := make([]byte, len(residues))
	for i := range encoded {
		encoded[i] = codes[residues[i]]
	}
	return encoded
}

// Profile gives each position of a query a score against each code, from MinScore to MaxScore.
type Profile []Row

// The bounds of a profile's scores, on which the narrow lanes rely.
const (
	MinScore = -16
	MaxScore = 11
)

// Plain returns BLOSUM62's profile of a query.
func Plain(query []byte) Profile {
	profile := make(Profile, len(query))
	for i, code := range query {
		profile[i] = BLOSUM62[code]
	}
	return profile
}
