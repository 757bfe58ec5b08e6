package table

import (
	"bufio"
	"bytes"
	"cmp"
	"html"
	"io"
	"iter"
)

// maxTokenBytes is far above Excel's longest cell. It stops one endless tag or text from filling the memory.
const maxTokenBytes = 1 << 20

// xmlStream walks through the XML of a spreadsheet in constant memory. After an error it yields nothing more,
// and finish reports it. encoding/xml took three quarters of the time to load a sheet, mostly to allocate each tag.
type xmlStream struct {
	builder *builder
	source  io.Reader
	scanner *bufio.Scanner
	depth   int
	// closing is set after a tag such as <c/>, whose end is still to be told.
	closing bool
	ended   bool
	// total counts the bytes of the whole file.
	total *uint64
}

// element is a start tag without its brackets. It is valid until the stream moves on.
type element []byte

// streamXML runs read over a document, and then checks that it was whole.
func streamXML(b *builder, source io.Reader, total *uint64, read func(*xmlStream)) error {
	s := &xmlStream{builder: b, source: source, total: total}
	s.scanner = bufio.NewScanner(s)
	s.scanner.Buffer(make([]byte, 64<<10), maxTokenBytes)
	s.scanner.Split(splitXML)
	read(s)
	return s.finish()
}

// Read feeds the scanner.
func (s *xmlStream) Read(buffer []byte) (int, error) {
	if err := cmp.Or(s.builder.err, s.builder.ctx.Err()); err != nil {
		return 0, err
	}
	n, err := s.source.Read(buffer)
	*s.total += uint64(n)
	return n, err
}

var (
	cdataStart   = []byte("<![CDATA[")
	commentStart = []byte("<!--")
)

// splitXML cuts off one tag or one run of text.
func splitXML(data []byte, atEnd bool) (int, []byte, error) {
	if len(data) == 0 {
		return 0, nil, nil
	}
	var length int
	through := func(end string) int {
		if at := bytes.Index(data, []byte(end)); at >= 0 {
			return at + len(end)
		}
		return -1
	}
	switch {
	case data[0] != '<':
		if length = bytes.IndexByte(data, '<'); length < 0 && atEnd {
			length = len(data)
		}
	case bytes.HasPrefix(data, cdataStart):
		length = through("]]>")
	case bytes.HasPrefix(data, commentStart):
		length = through("-->")
	default:
		length = tagLength(data)
	}
	switch {
	case length > 0:
		return length, data[:length], nil
	case atEnd:
		return 0, nil, io.ErrUnexpectedEOF
	}
	return 0, nil, nil
}

// tagLength finds the first > outside quotation marks, or returns -1.
func tagLength(data []byte) int {
	var quote byte
	for at, b := range data {
		switch {
		case quote != 0:
			if b == quote {
				quote = 0
			}
		case b == '>':
			return at + 1
		case b == '"' || b == '\'':
			quote = b
		}
	}
	return -1
}

// next returns a start tag or a text, or neither for any other token.
func (s *xmlStream) next() (start element, text []byte) {
	if s.closing {
		s.closing, s.depth = false, s.depth-1
		return nil, nil
	}
	if s.ended = s.ended || !s.scanner.Scan(); s.ended {
		return nil, nil
	}
	switch token := s.scanner.Bytes(); {
	case token[0] != '<':
		return nil, unescapeXML(token)
	case token[1] == '/':
		s.depth--
	case bytes.HasPrefix(token, cdataStart):
		return nil, token[len(cdataStart) : len(token)-len("]]>")]
	case token[1] != '!' && token[1] != '?':
		s.depth++
		s.closing = token[len(token)-2] == '/'
		return token[1 : len(token)-1], nil
	}
	return nil, nil
}

func unescapeXML(text []byte) []byte {
	if bytes.IndexByte(text, '&') < 0 {
		return text
	}
	return []byte(html.UnescapeString(string(text)))
}

// elements yields each element that begins before the one open at this depth ends. Depth 0 is the whole document.
func (s *xmlStream) elements(depth int) iter.Seq[element] {
	return func(yield func(element) bool) {
		for s.depth >= depth && !s.ended {
			if start, _ := s.next(); start != nil && !yield(start) {
				return
			}
		}
	}
}

// text reads to the end of the element that has just begun.
func (s *xmlStream) text() string {
	text := ""
	for depth := s.depth; s.depth >= depth && !s.ended; {
		if _, run := s.next(); len(run) > 0 && len(text) < maxTokenBytes {
			text += string(run)
		}
	}
	return text
}

// skip passes over the element that has just begun.
func (s *xmlStream) skip() {
	for depth := s.depth; s.depth >= depth && !s.ended; {
		s.next()
	}
}

func (s *xmlStream) finish() error {
	switch err := s.scanner.Err(); {
	case err != nil:
		return errDamaged.Because(err)
	case s.depth != 0:
		return errDamaged
	}
	return nil
}

func (e element) nameLength() int {
	for at, b := range e {
		if b <= ' ' || b == '/' {
			return at
		}
	}
	return len(e)
}

func localName(name []byte) []byte {
	return name[bytes.IndexByte(name, ':')+1:]
}

// is reports whether the element has this name, in any namespace.
func (e element) is(name string) bool {
	return string(localName(e[:e.nameLength()])) == name
}

// attribute is the value of an attribute in any namespace, or empty.
func (e element) attribute(name string) string {
	for rest := []byte(e[e.nameLength():]); ; {
		key, after, _ := bytes.Cut(rest, []byte("="))
		if after = bytes.TrimSpace(after); len(after) == 0 {
			return ""
		}
		var value []byte
		value, rest, _ = bytes.Cut(after[1:], after[:1])
		if string(localName(bytes.TrimSpace(key))) == name {
			return string(unescapeXML(value))
		}
	}
}
