package textio

import (
	"strings"
	"unicode"
)

// Blanks as a delimiter stands for any run of spaces and tabs.
const Blanks = ' '

// Split appends the fields of text to fields. A field may be in double quotes; other
// fields are trimmed. It reports false if a quote is still open at the end.
func Split(fields []string, text string, delimiter byte) ([]string, bool) {
	closed := true
	for {
		for text != "" && (text[0] == ' ' || text[0] == '\t' && delimiter != '\t') {
			text = text[1:]
		}
		if text == "" && delimiter == Blanks {
			return fields, closed
		}
		end := -1
		if text != "" && text[0] == '"' {
			quote := closingQuote(text)
			closed = closed && quote >= 0
			if quote >= 0 {
				if after := fieldEnd(text[quote+1:], delimiter); strings.TrimSpace(text[quote+1:][:after]) == "" {
					end = quote + 1 + after
					fields = append(fields, strings.ReplaceAll(text[1:quote], `""`, `"`))
				}
			}
		}
		if end < 0 {
			end = fieldEnd(text, delimiter)
			fields = append(fields, trim(text[:end]))
		}
		if end == len(text) {
			return fields, closed
		}
		text = text[end+1:]
	}
}

func trim(field string) string {
	if n := len(field); n > 0 && ' ' < field[0] && field[0] < 0x80 && ' ' < field[n-1] && field[n-1] < 0x80 {
		return field
	}
	return strings.TrimFunc(field, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200b' || r == '\u2060' || r == '\ufeff' })
}

func fieldEnd(text string, delimiter byte) int {
	for i := range len(text) {
		if text[i] == delimiter || delimiter == Blanks && text[i] == '\t' {
			return i
		}
	}
	return len(text)
}

func closingQuote(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return i
		}
		i++
	}
	return -1
}

// Quote returns field in a form that Split reads back. R takes a quote anywhere in a field for the start of a quoted text.
func Quote(field string, delimiter byte) string {
	if strings.ContainsAny(field, "\t\r\n\""+string(delimiter)) || field != trim(field) {
		return ForceQuote(field)
	}
	return field
}

// ForceQuote returns field in double quotes.
func ForceQuote(field string) string { return `"` + strings.ReplaceAll(field, `"`, `""`) + `"` }
