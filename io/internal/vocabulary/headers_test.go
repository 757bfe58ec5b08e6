package vocabulary

import (
	"strings"
	"testing"
)

func each(headers string) []string { return strings.Split(headers, ", ") }

func TestHeadersAsPlantsWriteThem(t *testing.T) {
	for sense, headers := range map[Sense]string{
		Part: "codproduto, descricaodeproduto, C2_PRODUTO, NumerodaPeca, Cód. Produto, ItemCode, codarticolo, Referência Artigo, " +
			"Malzeme Kodu, STOKKODU, 품목코드, 品    名, 產品編號, Ссылка.Продукция, Наименование детали, Nazwa wyrobu, Číslo dílu, " +
			"Cikkszám, Artikelnr, Varenummer, Nimiketunnus, Kode Barang, Mã sản phẩm, รหัสสินค้า, Material de produção, JobHead.PartNum",
		Machine: "descmaq, codmaquina, H8_RECURSO, Centro trab., f865_rowid_ctrabajo, ﾜｰｸｾﾝﾀｰ 番号, 可用设备组编码, 設備ID, İş Merkezi Adı, " +
			"IS_MERKEZI, KodPrac, Nr maszyny, Рабочий центр, Gépszám, Maskinnr, Nama Mesin, Máy, ชื่อเครื่องจักร, Mc No., Arb.Platz, " +
			"Maschinennummer, Maschinen-Nr., Anlagenname, Actual machine, wkctr_id, 설비명, Cod. macchina",
		Order: "numdaop, OrdemProdução BWAUNR, Ordem de produção / planeada, İş Emri No, ｵｰﾀﾞｰ No., Auftragsnr, Nr zlecenia, 工单编号, " +
			"N° OF, Auftrags-Nr., productionOrderNumber, Nr. Commessa, 작업지시번호",
		Unrelated: "nomedocliente, Kundennummer, Müşteri Kodu, Ordem Venda, Sales order no, Tipo de ordem, Product group, Machine status, " +
			"Next machine, Defect name, Machine operator, Código do molde, horainicio, Eckstarttermin, Ruestzeit, Vardiya, 客户名称, Ссылка.Ответственный, Week no",
	} {
		for _, header := range each(headers) {
			if got := Interpret(header); !got.Is(sense) || got.Match == ByWord {
				t.Errorf("%q is %+v, want %s", header, got, sense)
			}
		}
	}
}

func TestNamesOfMachinesAndChanceWordsAreNoHeaders(t *testing.T) {
	for _, text := range each("Tool grinder, Batch oven, Press brake, Composition, Partner, Node, Processing, Machining, May, Deburr, Turn.") {
		if got := Interpret(text); got.Sense != Unknown {
			t.Errorf("%q is %+v", text, got)
		}
	}
	if got := NumberedSense("Press 2"); got != Unknown {
		t.Errorf("Press 2 is a numbered %s", got)
	}
}

func TestSurenessFallsWithTheMatch(t *testing.T) {
	before := 1.01
	for _, header := range each("Produto, codproduto, Nome do produto, Descrição do produto, Produto novo, Modelo, Descrição, Cliente") {
		sureness := Interpret(header).Sureness(Part)
		if sureness >= before {
			t.Errorf("%q has %v, after %v", header, sureness, before)
		}
		before = sureness
	}
	if before != 0 {
		t.Errorf("a customer is a part by %v", before)
	}
}

func TestTopicsAreFoundInsideWords(t *testing.T) {
	for header, found := range map[string]func(string) bool{
		"Auftragsmenge": Quantity.In, "qtdprodconfirmada": Made.In, "订单数量": Quantity.In, "PripravnyCasHod": Setup.In,
		"Çevrim Süresi(sn)": Seconds.In, "horatermino": End.In, "Норма времени (час)": Hours.In, "Personalzeit": Time.In,
	} {
		if !found(header) {
			t.Errorf("nothing is found in %q", header)
		}
	}
}

func FuzzInterpret(f *testing.F) {
	for _, seed := range each("C2_PRODUTO, 可用设备ID, (), _., Auftrags-Nr., ー, " + strings.Repeat("mc/", 39)) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, header string) {
		m := Interpret(header)
		if sureness := m.Sureness(m.Sense); sureness > 1 || (sureness == 0) != m.Is(Unknown) {
			t.Errorf("%q is %+v, by %v", header, m, sureness)
		}
	})
}
