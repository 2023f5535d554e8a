package format

import (
	"cmp"
	"errors"
	"regexp"
)

var hippieEvidence = regexp.MustCompile(`\b(?:experiments|pmids|sources):`)

// isHIPPIE knows a name and an Entrez id for each side, a confidence, and the evidence.
func isHIPPIE(l *layout) bool {
	fitting := count(l.rows, func(r row) bool {
		return isDigits(r.at(1)) && isDigits(r.at(3)) && isNumber(r.at(4)) && hippieEvidence.MatchString(r.at(5))
	})
	return 2*fitting > len(l.rows)
}

func readHIPPIE(in *input) (*sink, error) {
	in.Note("read as HIPPIE, %s", in.naming("UniProt entry name where there is one"))
	return in.readInteractions(func(r row) (it interaction, err error) {
		if len(r.fields) < 5 {
			return it, errors.New("a HIPPIE row needs two names with their ids, and a confidence")
		}
		for side := range it.names {
			if it.names[side] = cmp.Or(r.at(2*side), r.at(2*side+1)); in.options.IDs {
				it.names[side] = r.at(2*side + 1)
			}
		}
		it.score, err = in.number(r.at(4))
		it.scored = true
		if in.options.MinScore != nil && it.score < *in.options.MinScore {
			it.dropped = "below the score threshold"
		}
		return it, err
	})
}
