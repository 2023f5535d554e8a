package ident

import (
	"regexp"
	"strings"
)

// locusTags capture what the tags of one scheme have in common.
var locusTags = []*regexp.Regexp{
	regexp.MustCompile(`^([A-Z_]+?)(?:\d+|[CM])G\d{5,}$`),    // AT4G35090, ATCG00490, LOC_Os01g01010
	regexp.MustCompile(`^([A-Z][A-Z\d]*_[A-Z]{0,2})\d{4,}$`), // SAOUHSC_00001
	regexp.MustCompile(`^([A-Z]{1,3})\d{4,5}[A-Z]?$`),        // b0001, Rv0001, CG1234
	regexp.MustCompile(`^(ENS[A-Z]*G|FBGN|WBGENE)\d+$`),
}

// LocusScheme returns the prefix of a locus tag, in capitals, or "" for any other name.
func LocusScheme(name string) string {
	if IsUniProt(name) {
		return ""
	}
	name = strings.ToUpper(name)
	for _, tag := range locusTags {
		if found := tag.FindStringSubmatch(name); found != nil {
			return found[1]
		}
	}
	return ""
}
