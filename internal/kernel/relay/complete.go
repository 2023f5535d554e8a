package relay

import (
	"go/scanner"
	"go/token"
	"strings"
	"time"
	"unicode/utf16"
)

// completion is the latest request for one.
type completion struct {
	request message
	sent    time.Time
	repeats int
}

// hasLapsed reports whether a reply is empty because gopls was still loading the module. GoNB gives it eight seconds.
func (c completion) hasLapsed(reply message) bool {
	const patience, mostRepeats = 7 * time.Second, 6
	if reply.Type != "complete_reply" || reply.parent.ID != c.request.ID {
		return false
	}
	return len(reply.content().Matches) == 0 && time.Since(c.sent) > patience && c.repeats < mostRepeats
}

// withoutErrors finds nothing where GoNB would show gopls's errors as help. Those and its own manual are its only plain texts.
func withoutErrors(reply message) message {
	if text := reply.content().Data.Plain; text == "" || strings.HasPrefix(text, "## GoNB Help") {
		return reply
	}
	return reply.with(fields{"found": false, "data": fields{}})
}

// parsable finishes the line that is being typed, if the cursor is at its end or before its closing brackets.
// GoNB completes a cell that does not parse without its imports, and then knows no variable's type.
func parsable(code string, cursor int) string {
	units := utf16.Encode([]rune(code)) // as GoNB counts
	if cursor < 0 || cursor > len(units) {
		return code
	}
	before, after := string(utf16.Decode(units[:cursor])), string(utf16.Decode(units[cursor:]))
	restOfLine, _, _ := strings.Cut(after, "\n")
	if strings.Trim(restOfLine, ") \t") != "" {
		return code
	}
	if strings.HasSuffix(before, ".") {
		before += "_"
	}
	return before + strings.Repeat(")", max(0, unclosed(before+after, token.LPAREN, token.RPAREN))) + after
}

// unclosed counts the brackets of one kind that stay open, outside strings and comments.
func unclosed(code string, opening, closing token.Token) (n int) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(code)), []byte(code), nil, 0)
	for {
		switch _, kind, _ := s.Scan(); kind {
		case opening:
			n++
		case closing:
			n--
		case token.EOF:
			return n
		}
	}
}
