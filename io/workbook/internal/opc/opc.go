// Package opc edits a workbook as what it is on disk: a zip file of parts that link to each other
// (Open Packaging Conventions, ECMA-376 part 2). A part that is not touched keeps its very bytes.
//
// Not translated: its English is XML, but for errors, which pass through phrase.
package opc

import (
	"archive/zip"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/phrase"
)

// Package is an open workbook. After a failure its methods return empty values, and Err tells why.
type Package struct {
	parts map[string]*part
	order []*part
	err   error
}

// part has its content in the last of packed, data and tree that is set.
type part struct {
	name   string
	packed *zip.File
	data   []byte
	tree   *etree.Document
}

// key is equal for the names of one part, which ignore letter case.
func key(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Open lists a workbook's parts. The caller has checked that they unzip to a sane size.
func Open(data []byte) (*Package, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return nil, err
	}
	p := &Package{parts: map[string]*part{}}
	for _, file := range archive.File {
		if !p.Has(file.Name) {
			p.add(&part{name: file.Name, packed: file})
		}
	}
	return p, nil
}

func (p *Package) add(added *part) {
	p.parts[key(added.name)] = added
	p.order = append(p.order, added)
}

// Err is the first failure.
func (p *Package) Err() error {
	return p.err
}

// Fail records that a part cannot be understood, unless err is nil.
func (p *Package) Fail(name string, err error) {
	if err != nil {
		p.err = cmp.Or(p.err, fmt.Errorf("%s: %w", name, err))
	}
}

// Has reports whether there is a part of this name.
func (p *Package) Has(name string) bool {
	return p.parts[key(name)] != nil
}

// Bytes returns a part's content.
func (p *Package) Bytes(name string) []byte {
	found := p.parts[key(name)]
	if found == nil {
		p.Fail(name, phrase.Errorf("This piece of the file is missing."))
		return nil
	}
	data, err := found.bytes()
	p.Fail(name, err)
	return data
}

func (found *part) bytes() ([]byte, error) {
	if found.tree != nil {
		return found.tree.WriteToBytes()
	}
	if found.packed == nil {
		return found.data, nil
	}
	reader, err := found.packed.Open()
	if err != nil {
		return nil, err
	}
	defer func() { _ = reader.Close() }()
	return io.ReadAll(reader)
}

// Put adds or replaces a part.
func (p *Package) Put(name string, data []byte) {
	if found := p.parts[key(name)]; found != nil {
		*found = part{name: found.name, data: data}
	} else {
		p.add(&part{name: name, data: data})
	}
}

// XML returns the root of a part. Changes to it are saved.
func (p *Package) XML(name string) *etree.Element {
	found := p.parts[key(name)]
	if found != nil && found.tree != nil {
		return found.tree.Root()
	}
	tree, err := ParseXML(p.Bytes(name))
	if err != nil {
		p.Fail(name, err)
		return etree.NewElement("unreadable")
	}
	*found = part{name: found.name, tree: tree}
	return tree.Root()
}

// UnusedName numbers a part after the pattern of another: xl/charts/chart1.xml may give xl/charts/chart3.xml.
func (p *Package) UnusedName(like string) string {
	ending := path.Ext(like)
	stem := strings.TrimRight(strings.TrimSuffix(like, ending), "0123456789")
	for number := 1; ; number++ {
		name := stem + strconv.Itoa(number) + ending
		if !p.Has(name) && !p.Has(linksName(name)) {
			return name
		}
	}
}

// Import copies a part of another package with all that it links to, and returns its new name.
func (p *Package) Import(from *Package, name string) string {
	copied := p.UnusedName(name)
	p.Put(copied, from.Bytes(name))
	p.SetContentType(copied, from.ContentType(name))
	for _, link := range from.Links(name) {
		p.addLink(copied, link.ID, link.Type, p.Import(from, link.Target))
	}
	return copied
}

// Zip returns the file, without the parts that no link leads to.
func (p *Package) Zip() ([]byte, error) {
	used := map[string]bool{key(contentTypesName): true, key(linksName("")): true}
	for _, name := range p.Reached() {
		used[key(name)], used[key(linksName(name))] = true, true
	}
	p.pruneContentTypes(used)
	var file bytes.Buffer
	writer := zip.NewWriter(&file)
	for _, each := range p.order {
		if used[key(each.name)] {
			p.Fail(each.name, each.writeTo(writer))
		}
	}
	err := writer.Close()
	return file.Bytes(), cmp.Or(p.err, err)
}

func (found *part) writeTo(writer *zip.Writer) error {
	if found.packed != nil {
		return writer.Copy(found.packed)
	}
	data, err := found.bytes()
	if err != nil {
		return err
	}
	entry, err := writer.Create(found.name)
	if err == nil {
		_, err = entry.Write(data)
	}
	return err
}
