package table

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"path"
	"strings"

	"cellwright/internal/lists"
	"cellwright/internal/phrase"
)

// Real sheets shrink some 10 to 20 times. A large part that shrinks far more was made to exhaust memory.
const (
	maxCompression   = 100
	suspectBytes     = 16 << 20
	maxMetadataBytes = 32 << 20
)

// zipped is the archive that holds an .xlsx, .xlsb or .ods.
type zipped struct {
	*builder
	archive *zip.Reader
	// read counts the unzipped bytes so far.
	read uint64
}

type relationship struct {
	ID     string `xml:"Id,attr"`
	Type   string `xml:"Type,attr"`
	Target string `xml:"Target,attr"`
}

func readZipped(b *builder, data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) {
		return errDamaged.Because(err)
	}
	total, err := unzippedSize(archive)
	if err != nil {
		return err
	}
	z := &zipped{builder: b, archive: archive}
	b.done = func() float64 { return float64(z.read) / float64(total) }
	if z.part("META-INF/manifest.xml") != nil && z.part("[Content_Types].xml") == nil {
		return readODS(z)
	}
	root, err := z.links("")
	if err != nil {
		return err
	}
	workbook := linkOfType(root, "officeDocument")
	links, err := z.links(workbook)
	switch {
	case err != nil:
		return err
	case linkOfType(links, "worksheet") == "":
		return errNoWorkbookInZip
	case strings.HasSuffix(workbook, ".bin"):
		readXLSB(z, workbook, links)
		return nil
	}
	return readXLSX(z, append(links, root...))
}

var errNoWorkbookInZip = phrase.Error("This kind of file cannot be read: it is zipped, but is not a workbook. " +
	"If it holds one, unzip it. Else open it in Excel or LibreOffice and save it as .xlsx.")

// unzippedSize may trust the declared sizes, since archive/zip refuses to read past them.
func unzippedSize(archive *zip.Reader) (uint64, error) {
	remedy := phrase.Say("Copy the routing table into a new workbook, or save it as CSV.")
	var total, packed uint64
	for _, file := range archive.File {
		total, packed = total+min(file.UncompressedSize64, MaxUnzippedBytes+1), packed+min(file.CompressedSize64, MaxUnzippedBytes)
		if total > MaxUnzippedBytes {
			return 0, phrase.Errorf("The workbook unzips to more than the limit of %s MB. %s", phrase.Number(MaxUnzippedBytes>>20), remedy)
		}
		if overpacked(file.UncompressedSize64, file.CompressedSize64) || overpacked(total, packed) {
			return 0, phrase.Errorf("The workbook unzips to over %s times its size, which is past the limit and no real table does. %s",
				phrase.Number(maxCompression), remedy)
		}
	}
	return total, nil
}

func overpacked(unzipped, packed uint64) bool {
	return unzipped > suspectBytes && unzipped/maxCompression > packed
}

func (z *zipped) part(name string) *zip.File {
	return lists.Find(z.archive.File, func(file *zip.File) bool {
		return strings.EqualFold(strings.ReplaceAll(file.Name, `\`, "/"), name)
	})
}

// links lists the parts that a part refers to, with their full names.
func (z *zipped) links(from string) ([]relationship, error) {
	folder, name := path.Split(from)
	file := z.part(folder + "_rels/" + name + ".rels")
	if file == nil {
		return nil, nil
	}
	var list struct {
		Links []relationship `xml:"Relationship"`
	}
	err := unzip(file, func(reader io.Reader) error {
		return xml.NewDecoder(io.LimitReader(reader, maxMetadataBytes)).Decode(&list)
	})
	if err != nil {
		return nil, errDamaged.Because(err)
	}
	for i, link := range list.Links {
		target, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			target = path.Join(folder, target)
		}
		list.Links[i].Target = target
	}
	return list.Links, nil
}

func linkOfType(links []relationship, kind string) string {
	return lists.Find(links, func(link relationship) bool { return path.Base(link.Type) == kind }).Target
}

func unzip(file *zip.File, read func(io.Reader) error) error {
	reader, err := file.Open()
	if err != nil {
		return errDamaged.Because(err)
	}
	defer func() { _ = reader.Close() }()
	return read(reader)
}

// stream runs read over a part's XML.
func (z *zipped) stream(file *zip.File, read func(*xmlStream)) error {
	return unzip(file, func(reader io.Reader) error { return streamXML(z.builder, reader, &z.read, read) })
}

// openSheet starts a sheet, and gives its part if its rows are to be read. A chart sheet has no cells.
func (z *zipped) openSheet(links []relationship, id, name string, hidden bool) *zip.File {
	link := lists.Find(links, func(link relationship) bool { return link.ID == id })
	if link != (relationship{}) && path.Base(link.Type) != "worksheet" {
		return nil
	}
	z.startSheet(name, hidden)
	if !z.wants(name) || z.err != nil {
		return nil
	}
	file := z.part(link.Target)
	if file == nil {
		z.fail(phrase.Errorf("Sheet %q: %s", name, errDamaged.Error()))
	}
	return file
}
