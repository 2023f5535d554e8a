package textio

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/transform"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
)

func (s *Source) decode(r *bufio.Reader) error {
	head, err := r.Peek(512)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	declared := markedEncoding(head)
	if declared != nil && s.options.Encoding != "" {
		s.Note("Options.Encoding does not apply, since the file is marked as Unicode")
	} else if s.options.Encoding != "" {
		if declared, err = encodingNamed(s.options.Encoding); err != nil {
			return fmt.Errorf("unknown Options.Encoding %q; try utf-8, windows-1250, windows-1251, macintosh or shift_jis", s.options.Encoding)
		}
	}
	var decoder transform.Transformer = &westernFallback{source: s}
	if declared != nil {
		decoder = declared.NewDecoder()
	}
	text := transform.NewReader(r, decoder)
	var failed error // bufio.Reader hands an error out only once, even to Peek
	s.Reader = bufio.NewReaderSize(readerFunc(func(p []byte) (n int, _ error) {
		if failed == nil {
			failed = s.ctx.Err()
		}
		if failed == nil {
			n, failed = text.Read(p)
		}
		return n, failed
	}), 64<<10)
	for mark := []byte("\ufeff"); ; {
		if head, _ := s.Peek(len(mark)); !bytes.Equal(head, mark) {
			return nil
		}
		if _, err := s.Discard(len(mark)); err != nil {
			return err
		}
	}
}

// codePages are the Windows code pages that the web knows by other names.
var codePages = map[string]string{
	"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5", "874": "windows-874", "65001": "utf-8", "1200": "utf-16le", "10000": "macintosh",
}

// encodingNamed takes the web's names, IANA's, and the spellings of Python and Windows.
func encodingNamed(name string) (encoding.Encoding, error) {
	name = strings.ToLower(name)
	number, bare := strings.TrimLeft(name, "abcdefghijklmnopqrstuvwxyz-_"), strings.NewReplacer("-", "", "_", "", "sig", "").Replace(name)
	for _, alias := range []string{name, codePages[number], strings.ReplaceAll(name, "_", "-"), bare, "cp" + number, strings.TrimSuffix(bare, "roman")} {
		if known, err := htmlindex.Get(alias); err == nil {
			return known, nil
		}
		if known, _ := ianaindex.IANA.Encoding(alias); known != nil {
			return known, nil
		}
	}
	return nil, errors.ErrUnsupported
}

// markedEncoding recognises UTF-16 and UTF-32 by a byte-order mark or by their zeros.
func markedEncoding(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(head, []byte("\xff\xfe")), 4*zeros[1] > len(head) && zeros[0] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(head, []byte("\xfe\xff")), 4*zeros[0] > len(head) && zeros[1] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// westernFallback passes UTF-8 through, and reads any other byte as Windows-1252.
type westernFallback struct {
	transform.NopResetter
	source *Source
	noted  bool
	run    int // the foreign bytes since the last ASCII one
}

func (w *westernFallback) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	if len(src) <= len(dst) && utf8.Valid(src) {
		w.run = 0
		return copy(dst, src), len(src), nil
	}
	for read < len(src) {
		if written+utf8.UTFMax > len(dst) {
			return written, read, transform.ErrShortDst
		}
		r, size := utf8.DecodeRune(src[read:])
		if r == utf8.RuneError && size == 1 {
			if !atEOF && !utf8.FullRune(src[read:]) {
				return written, read, transform.ErrShortSrc
			}
			r = charmap.Windows1252.DecodeByte(src[read])
			// Western words rarely have so many accents in a row, and other scripts always do.
			if w.run++; w.run > 3 {
				return written, read, errors.New("neither UTF-8 nor Western text; name its code page with Options.Encoding, such as windows-1251, gbk or shift_jis")
			}
			if !w.noted {
				w.noted = true
				w.source.Note("not UTF-8, so read as Windows-1252; if accents look wrong, name the code page with Options.Encoding")
			}
		}
		if r < utf8.RuneSelf {
			w.run = 0
		}
		written += utf8.EncodeRune(dst[written:], r)
		read += size
	}
	return written, read, nil
}

// Threads returns how many goroutines a reader of this file may use.
func (s *Source) Threads() int { return work.Threads(s.ctx) }

// Note tells the user something about this file.
func (s *Source) Note(format string, args ...any) {
	tell.Notice(s.ctx, "%s: %s", s.Name, fmt.Sprintf(format, args...))
}
