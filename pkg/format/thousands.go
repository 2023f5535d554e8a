package format

import (
	"strings"
)

// thousandsWatch looks for a weight such as 1,200 that the rest of its column does not show to be a decimal.
type thousandsWatch struct {
	comma, point    suspect // the first weights with exactly three digits after these marks
	hasDecimalComma bool
}

type suspect struct {
	line int
	text string
}

func (w *thousandsWatch) see(weight string, line int) {
	at := strings.IndexAny(weight, ",.")
	if at < 0 {
		return
	}
	whole := strings.TrimLeft(weight[:at], "+-")
	mayBeThousands := len(weight)-at == len(",000") && isDigits(weight[at+1:]) && isDigits(whole) && len(whole) <= 3 && whole[0] != '0'
	switch isComma := weight[at] == ','; {
	case mayBeThousands && isComma && w.comma.line == 0:
		w.comma = suspect{line, strings.Clone(weight)}
	case mayBeThousands && !isComma && w.point.line == 0:
		w.point = suspect{line, strings.Clone(weight)}
	case !mayBeThousands && isComma:
		w.hasDecimalComma = w.hasDecimalComma || isNumber(weight)
	}
}

func (w *thousandsWatch) check(in *input) error {
	found := w.comma
	if w.hasDecimalComma {
		found = w.point
	}
	if found.line == 0 {
		return nil
	}
	return in.Errorf(found.line, "the mark in the weight %q could be for decimals or for thousands; "+
		"save the numbers with a decimal point and no separators", found.text)
}
