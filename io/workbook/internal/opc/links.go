package opc

import (
	"cmp"
	"net/url"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/beevik/etree"

	"cellwright/internal/lists"
)

// Link leads from one part to another.
type Link struct {
	ID, Type string
	// Target is the other part's full name.
	Target string
}

// Kind is the last word of the link's type, such as "worksheet", which all editions of the standard share.
func (l Link) Kind() string {
	return path.Base(l.Type)
}

// Namespace is that of the attributes by which elements name a link of this edition of the standard.
func (l Link) Namespace() string {
	return strings.TrimSuffix(l.Type, "/"+l.Kind())
}

func linksName(from string) string {
	folder, name := path.Split(from)
	return folder + "_rels/" + name + ".rels"
}

func (p *Package) linkElements(from string) []*etree.Element {
	if !p.Has(linksName(from)) {
		return nil
	}
	return p.XML(linksName(from)).ChildElements()
}

// Links lists what a part links to inside the package. The package itself has the name "".
func (p *Package) Links(from string) []Link {
	var links []Link
	for _, element := range p.linkElements(from) {
		if Attribute(element, "TargetMode") == "External" {
			continue
		}
		target, absolute := strings.CutPrefix(Attribute(element, "Target"), "/")
		if !absolute {
			target = path.Join(path.Dir(from), target)
		}
		plain, err := url.PathUnescape(target)
		if err == nil && !p.Has(target) {
			target = plain
		}
		links = append(links, Link{ID: Attribute(element, "Id"), Type: Attribute(element, "Type"), Target: target})
	}
	return links
}

// Targets lists the parts that links of one kind lead to.
func (p *Package) Targets(from, kind string) []string {
	links := lists.Filter(p.Links(from), func(link Link) bool { return link.Kind() == kind && p.Has(link.Target) })
	return lists.Map(links, func(link Link) string { return link.Target })
}

// Target is the first of Targets, or empty.
func (p *Package) Target(from, kind string) string {
	return cmp.Or(p.Targets(from, kind)...)
}

// Link finds a link by its id. It is the zero Link if there is none.
func (p *Package) Link(from, id string) Link {
	return lists.Find(p.Links(from), func(link Link) bool { return link.ID == id })
}

// AddLink returns the id of a new link.
func (p *Package) AddLink(from, linkType, target string) string {
	taken := lists.Map(p.linkElements(from), func(element *etree.Element) string { return Attribute(element, "Id") })
	for number := 1; ; number++ {
		if id := "rId" + strconv.Itoa(number); !slices.Contains(taken, id) {
			p.addLink(from, id, linkType, target)
			return id
		}
	}
}

func (p *Package) addLink(from, id, linkType, target string) {
	const noLinks = declaration + `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`
	if !p.Has(linksName(from)) {
		p.Put(linksName(from), []byte(noLinks))
	}
	Append(p.XML(linksName(from)), "Relationship", "Id", id, "Type", linkType, "Target", "/"+target)
}

// RemoveLinks removes a part's links of a kind, and reports whether there were any.
func (p *Package) RemoveLinks(from, kind string) (found bool) {
	for _, link := range p.Links(from) {
		if link.Kind() == kind {
			p.RemoveLinkByID(from, link.ID)
			found = true
		}
	}
	return found
}

// RemoveLinkByID also finds a link that leads out of the package.
func (p *Package) RemoveLinkByID(from, id string) {
	for _, element := range p.linkElements(from) {
		if Attribute(element, "Id") == id {
			Remove(element)
		}
	}
}

// SetLinkID makes an element stand for a link. It declares the namespace on the spot, since the root may not.
func SetLinkID(element *etree.Element, namespace, id string) {
	element.CreateAttr("xmlns:r", namespace)
	element.CreateAttr("r:id", id)
}

// Reached lists the parts that links lead to from the package's root.
func (p *Package) Reached() []string {
	names, seen := []string{""}, map[string]bool{}
	for next := 0; next < len(names); next++ {
		for _, link := range p.Links(names[next]) {
			if p.Has(link.Target) && !seen[key(link.Target)] {
				seen[key(link.Target)] = true
				names = append(names, link.Target)
			}
		}
	}
	return names[1:]
}
