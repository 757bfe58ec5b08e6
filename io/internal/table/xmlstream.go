package table

import (
	"context"
	"encoding/xml"
	"errors"
	"io"
	"iter"
)

// maxTokenBytes is far above Excel's longest cell. It stops one endless tag or text from filling the memory.
const maxTokenBytes = 1 << 20

// xmlStream walks through XML in constant memory. After an error it yields nothing more, and finish reports it.
type xmlStream struct {
	ctx     context.Context
	source  io.Reader
	decoder *xml.Decoder
	depth   int
	err     error
	// pending counts the bytes of the token being read, and total those of the whole file.
	pending int
	total   *uint64
}

func newXMLStream(ctx context.Context, source io.Reader, total *uint64) *xmlStream {
	s := &xmlStream{ctx: ctx, source: source, total: total}
	s.decoder = xml.NewDecoder(s)
	s.decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil } // already UTF-8
	return s
}

// Read feeds the decoder.
func (s *xmlStream) Read(buffer []byte) (int, error) {
	if s.pending > maxTokenBytes {
		return 0, errors.New("it holds a text longer than any cell")
	}
	if err := s.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := s.source.Read(buffer)
	s.pending += n
	*s.total += uint64(n)
	return n, err
}

func (s *xmlStream) next() xml.Token {
	if s.err != nil {
		return nil
	}
	var token xml.Token
	token, s.err = s.decoder.RawToken()
	s.pending = 0
	switch token.(type) {
	case xml.StartElement:
		s.depth++
	case xml.EndElement:
		s.depth--
	}
	return token
}

// elements yields each element that begins before the one open at this depth ends. Depth 0 is the whole document.
func (s *xmlStream) elements(depth int) iter.Seq[xml.StartElement] {
	return func(yield func(xml.StartElement) bool) {
		for s.depth >= depth && s.err == nil {
			if element, ok := s.next().(xml.StartElement); ok && !yield(element) {
				return
			}
		}
	}
}

// text reads to the end of the element that has just begun.
func (s *xmlStream) text() string {
	var text []byte
	for depth := s.depth; s.depth >= depth && s.err == nil; {
		if data, ok := s.next().(xml.CharData); ok && len(text) < maxTokenBytes {
			text = append(text, data...)
		}
	}
	return string(text)
}

func (s *xmlStream) finish() error {
	if !errors.Is(s.err, io.EOF) {
		return damaged(s.err)
	}
	if s.depth != 0 {
		return damaged(errors.New("a sheet is cut off"))
	}
	return nil
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}
