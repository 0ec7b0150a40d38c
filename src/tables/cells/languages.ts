// What other languages call the columns of a sales history, and the kinds of row in it.

/** `waste` and `delivered` name a column and a kind of row alike. `cost` makes a price someone else's. */
// prettier-ignore
export type Term =
  | "date" | "day" | "week" | "month" | "year" | "name" | "sku" | "brand" | "variant" | "store" | "region"
  | "price" | "cost" | "quantity" | "revenue" | "promotion" | "discount" | "receipt" | "type"
  | "soldOut" | "stock" | "open" | "closed" | "waste" | "delivered"
  | "sale" | "return" | "clearance" | "void" | "other" | "yes" | "no";

/** Words are parted by commas. One that ends in ? may mean something else too. */
// prettier-ignore
const LANGUAGES: Record<string, Record<Term, string>> = {
  German: {
    date: "datum, verkaufsdatum, buchungsdatum, belegdatum", day: "tag", week: "woche, kw, kalenderwoche", month: "monat", year: "jahr",
    name: "artikel, bezeichnung, produkt, artikelbezeichnung, artikelname, produktname", sku: "artikelnummer, artikelnr, artnr", brand: "marke", variant: "größe, variante, sorte", store: "filiale, markt, laden, standort", region: "gebiet",
    price: "preis, verkaufspreis, einzelpreis, stückpreis, vk", cost: "ek, einkauf, einstand, kosten", quantity: "menge, absatz, anzahl, stückzahl, verkaufsmenge, absatzmenge, verkauft, stück?", revenue: "umsatz, erlös, gesamtpreis, nettoumsatz, betrag?",
    promotion: "aktion, angebot, werbung", discount: "rabatt, nachlass", receipt: "bon, bonnummer, bonnr, beleg, belegnummer, belegnr", type: "bewegungsart, buchungsart, postenart, vorgang?, typ?, art?",
    soldOut: "ausverkauft, nicht vorrätig", stock: "bestand, endbestand, lagerbestand", open: "geöffnet, offen", closed: "geschlossen", waste: "abschrift, abschriften, verderb, schwund, bruch, abfall, verlust", delivered: "lieferung, wareneingang, geliefert, liefermenge, zugang, einkauf?",
    sale: "verkauf", return: "retoure, rückgabe", clearance: "abverkauf, reduziert", void: "storno, storniert", other: "umlagerung, inventur, korrektur", yes: "ja, j, wahr", no: "nein, falsch",
  },
  French: {
    date: "date de vente", day: "jour", week: "semaine", month: "mois", year: "année",
    name: "produit, désignation, libellé, libellé article, nom du produit", sku: "référence article, code article, code produit", brand: "marque", variant: "taille, variante", store: "magasin, boutique, point de vente", region: "région",
    price: "prix, prix unitaire, prix de vente, pu, pvc", cost: "achat, coût, revient", quantity: "quantité, quantités, qté, quantité vendue, unités, unités vendues, ventes?", revenue: "chiffre d'affaires, prix total, ca ttc, ca ht, ca?, montant?",
    promotion: "en promotion", discount: "remise, réduction, rabais", receipt: "facture, numéro de ticket", type: "type de mouvement, mouvement?",
    soldOut: "rupture, rupture de stock, épuisé", stock: "stock final, stock de clôture", open: "ouvert", closed: "fermé", waste: "perte, pertes, casse, démarque, invendus, jeté, jetée, périmé, perdue", delivered: "livraison, réception, livré, livrée, reçue, achat?",
    sale: "vente", return: "retour, remboursement", clearance: "déstockage, soldé", void: "annulé, annulée, annulation", other: "transfert, inventaire, ajustement", yes: "oui, o, vrai", no: "non, faux",
  },
  Spanish: {
    date: "fecha", day: "día", week: "semana", month: "mes", year: "año",
    name: "producto, artículo, descripción", sku: "código, referencia, código de artículo", brand: "marca", variant: "tamaño, talla", store: "tienda, sucursal", region: "región",
    price: "precio, precio unitario, precio de venta, pvp", cost: "compra, coste, costo", quantity: "cantidad, unidades, unidades vendidas, uds, ventas?", revenue: "ingresos, facturación, precio total, importe?",
    promotion: "promoción, oferta", discount: "descuento, dto", receipt: "recibo, factura", type: "tipo de movimiento, movimiento?, tipo?",
    soldOut: "agotado, sin stock, rotura de stock", stock: "existencias", open: "abierto", closed: "cerrado", waste: "merma, mermas, desperdicio, caducado", delivered: "entrega, recepción, recibido, entrada?, compra?",
    sale: "venta", return: "devolución", clearance: "liquidación", void: "anulado, anulada, anulación, cancelado", other: "traspaso, inventario, ajuste", yes: "sí, verdadero", no: "falso",
  },
  Italian: {
    date: "data?", day: "giorno", week: "settimana", month: "mese", year: "anno",
    name: "prodotto, articolo, descrizione", sku: "codice, codice articolo", brand: "marchio", variant: "taglia, formato", store: "negozio, punto vendita", region: "regione",
    price: "prezzo, prezzo unitario, prezzo di vendita", cost: "acquisto", quantity: "quantità, qtà, pezzi, quantità venduta, venduto?, vendite?", revenue: "fatturato, ricavi, incasso, prezzo totale, importo?",
    promotion: "promozione, offerta", discount: "sconto", receipt: "scontrino", type: "tipo movimento, causale",
    soldOut: "esaurito", stock: "giacenza", open: "aperto", closed: "chiuso", waste: "scarto, scarti, spreco, scaduto", delivered: "consegna, consegnato, carico, acquisto?",
    sale: "vendita", return: "reso", clearance: "svendita", void: "annullato, annullo", other: "trasferimento, rettifica", yes: "vero", no: "falso",
  },
  Portuguese: {
    date: "data da venda", day: "dia", week: "semana", month: "mês", year: "ano",
    name: "produto, artigo, descrição", sku: "código do produto", brand: "marca", variant: "tamanho", store: "loja, filial", region: "região",
    price: "preço, preço unitário, valor unitário", cost: "custo", quantity: "quantidade, qtd, qtde, vendas?", revenue: "receita, faturamento, faturação, valor total, valor?",
    promotion: "promoção", discount: "desconto", receipt: "cupom, talão", type: "tipo de movimento, movimento?",
    soldOut: "esgotado, ruptura, sem estoque", stock: "estoque", open: "aberto", closed: "fechado", waste: "perda, perdas, quebra, desperdício", delivered: "recebimento, recebido",
    sale: "venda", return: "devolução", clearance: "liquidação", void: "cancelamento", other: "transferência", yes: "sim, verdadeiro", no: "não",
  },
  Dutch: {
    date: "verkoopdatum", day: "dag", week: "weeknummer", month: "maand", year: "jaar",
    name: "omschrijving, artikelnaam, productnaam, artikelomschrijving", sku: "artikelcode", brand: "merk", variant: "maat", store: "winkel, filiaal, vestiging", region: "regio",
    price: "prijs, verkoopprijs, stukprijs, eenheidsprijs", cost: "inkoop, kostprijs", quantity: "aantal, hoeveelheid, afzet, verkocht, stuks", revenue: "omzet, totaalprijs, bedrag?",
    promotion: "actie, aanbieding", discount: "korting", receipt: "kassabon", type: "mutatiesoort, soort?",
    soldOut: "uitverkocht", stock: "voorraad, eindvoorraad", open: "geopend", closed: "gesloten", waste: "derving, afval, weggegooid", delivered: "levering, geleverd, ontvangst, inkoop?",
    sale: "verkoop", return: "teruggave", clearance: "afgeprijsd", void: "geannuleerd", other: "telling, correctie", yes: "waar", no: "nee, onwaar",
  },
  Polish: {
    date: "data sprzedaży", day: "dzień", week: "tydzień", month: "miesiąc", year: "rok",
    name: "towar, nazwa, nazwa towaru, nazwa produktu, artykuł", sku: "kod, kod towaru", brand: "marka", variant: "rozmiar", store: "sklep", region: "województwo",
    price: "cena, cena jednostkowa, cena sprzedaży", cost: "zakupu, koszt", quantity: "ilość, liczba sztuk, sztuki, sprzedaż?", revenue: "przychód, obrót, wartość sprzedaży, wartość?",
    promotion: "promocja", discount: "rabat, zniżka", receipt: "paragon", type: "typ ruchu, rodzaj?",
    soldOut: "brak towaru", stock: "zapas, stan magazynowy", open: "otwarte", closed: "zamknięte", waste: "strata, straty, odpad", delivered: "dostawa, przyjęcie, zakup?",
    sale: "sprzedaż", return: "zwrot", clearance: "wyprzedaż, przecena", void: "anulowano", other: "przesunięcie, korekta", yes: "tak, prawda", no: "nie, fałsz",
  },
  Swedish: {
    date: "försäljningsdatum", day: "dag", week: "vecka", month: "månad", year: "år",
    name: "vara, benämning", sku: "varunummer", brand: "varumärke", variant: "storlek", store: "butik", region: "län",
    price: "pris, styckpris, försäljningspris", cost: "inköp", quantity: "antal, kvantitet, försäljning?", revenue: "omsättning, belopp?",
    promotion: "kampanj", discount: "rabatt", receipt: "kvitto", type: "transaktionstyp",
    soldOut: "slutsåld", stock: "lagersaldo", open: "öppet", closed: "stängt", waste: "svinn", delivered: "leverans, inleverans",
    sale: "försäljning", return: "retur", clearance: "utförsäljning", void: "makulerad", other: "inventering", yes: "sant", no: "nej, falskt",
  },
  "Danish and Norwegian": {
    date: "dato, salgsdato", day: "dag", week: "uge, uke", month: "måned", year: "år",
    name: "vare, varenavn, varetekst", sku: "varenummer, varenr", brand: "mærke, merke", variant: "størrelse", store: "butikk", region: "fylke",
    price: "salgspris, stykpris, enhetspris", cost: "indkøb, innkjøp, kostpris", quantity: "antall, mængde, mengde, solgt", revenue: "omsætning, omsetning, beløb?, beløp?",
    promotion: "tilbud, kampagne, kampanje", discount: "rabat", receipt: "kvittering", type: "transaktionstype, transaksjonstype",
    soldOut: "udsolgt, utsolgt", stock: "beholdning, lagerbeholdning", open: "åben, åpen", closed: "lukket, stengt", waste: "spild, svind", delivered: "leveret, levert",
    sale: "salg", return: "retur", clearance: "udsalg, nedsat, nedsatt", void: "annulleret, annullert", other: "optælling, varetelling", yes: "sand", no: "nei, falsk",
  },
  Czech: {
    date: "datum prodeje", day: "den", week: "týden", month: "měsíc", year: "rok",
    name: "zboží, název, název zboží, položka", sku: "kód zboží", brand: "značka", variant: "velikost", store: "prodejna, pobočka", region: "kraj",
    price: "prodejní cena, jednotková cena", cost: "nákupní, náklady", quantity: "množství, počet, prodáno", revenue: "tržba, tržby, částka?",
    promotion: "akce", discount: "sleva", receipt: "účtenka", type: "druh pohybu, typ pohybu",
    soldOut: "vyprodáno", stock: "zásoba, stav skladu", open: "otevřeno", closed: "zavřeno", waste: "odpis, odpisy", delivered: "dodávka, příjem",
    sale: "prodej", return: "vratka", clearance: "výprodej", void: "stornováno", other: "převod, inventura", yes: "ano, pravda", no: "ne, nepravda",
  },
  Romanian: {
    date: "data vânzării", day: "zi", week: "săptămână", month: "lună", year: "anul",
    name: "produs, articol, denumire, denumire produs", sku: "cod produs", brand: "marcă", variant: "mărime", store: "magazin", region: "regiune, județ",
    price: "preț, preţ, preț unitar", cost: "achiziție", quantity: "cantitate, bucăți, vânzări?", revenue: "încasări, valoare?",
    promotion: "promoție", discount: "reducere", receipt: "bon fiscal", type: "tip mișcare",
    soldOut: "epuizat", stock: "stoc, stoc final", open: "deschis", closed: "închis", waste: "pierderi, casare", delivered: "livrare, recepție",
    sale: "vânzare", return: "retur", clearance: "lichidare", void: "anulat", other: "inventar", yes: "da, adevărat", no: "nu, fals",
  },
  Hungarian: {
    date: "dátum", day: "nap", week: "hét", month: "hónap", year: "év",
    name: "termék, terméknév, megnevezés, cikk", sku: "cikkszám", brand: "márka", variant: "méret", store: "üzlet, bolt", region: "régió",
    price: "egységár, eladási ár, ár?", cost: "beszerzési, költség", quantity: "mennyiség, darab, darabszám", revenue: "árbevétel, forgalom, összeg?",
    promotion: "akció", discount: "kedvezmény", receipt: "nyugta", type: "mozgásnem",
    soldOut: "elfogyott", stock: "készlet, zárókészlet", open: "nyitva", closed: "zárva", waste: "selejt", delivered: "beszállítás, bevételezés",
    sale: "eladás", return: "visszáru", clearance: "kiárusítás", void: "sztornó", other: "leltár", yes: "igen, igaz", no: "nem, hamis",
  },
  Greek: {
    date: "ημερομηνία", day: "ημέρα", week: "εβδομάδα", month: "μήνας", year: "έτος",
    name: "προϊόν, είδος, περιγραφή", sku: "κωδικός", brand: "μάρκα", variant: "μέγεθος", store: "κατάστημα", region: "περιοχή",
    price: "τιμή, τιμή μονάδας, τιμή πώλησης", cost: "κόστος, αγοράς", quantity: "ποσότητα, τεμάχια, πωλήσεις?", revenue: "τζίρος, έσοδα, αξία?",
    promotion: "προσφορά", discount: "έκπτωση", receipt: "απόδειξη", type: "τύπος κίνησης",
    soldOut: "εξαντλήθηκε", stock: "απόθεμα", open: "ανοιχτό", closed: "κλειστό", waste: "φύρα, καταστροφή", delivered: "παραλαβή",
    sale: "πώληση", return: "επιστροφή", clearance: "εκποίηση", void: "ακύρωση", other: "απογραφή", yes: "ναι", no: "όχι",
  },
  Turkish: {
    date: "tarih", day: "gün", week: "hafta", month: "ay", year: "yıl",
    name: "ürün, ürün adı", sku: "ürün kodu, stok kodu", brand: "marka", variant: "boyut", store: "mağaza, şube", region: "bölge",
    price: "fiyat, fiyatı, birim fiyat", cost: "alış, maliyet", quantity: "miktar, miktarı, adet, adedi", revenue: "ciro, tutar?",
    promotion: "kampanya", discount: "indirim, iskonto", receipt: "fiş", type: "hareket tipi",
    soldOut: "tükendi", stock: "stok", open: "açık", closed: "kapalı", waste: "zayi, fire?", delivered: "teslimat, alış?",
    sale: "satış", return: "iade", clearance: "tasfiye", void: "iptal", other: "sayım", yes: "evet", no: "hayır",
  },
  Russian: {
    date: "дата", day: "день", week: "неделя", month: "месяц", year: "год",
    name: "товар, наименование, номенклатура, продукт", sku: "артикул, код, код товара", brand: "бренд", variant: "размер", store: "магазин", region: "регион",
    price: "цена", cost: "закупки, закупочная, себестоимость", quantity: "количество, кол-во, продано, продажи?", revenue: "выручка, сумма?",
    promotion: "акция", discount: "скидка", receipt: "чек, номер чека", type: "вид движения, тип операции, операция?, тип?",
    soldOut: "нет в наличии", stock: "остаток", open: "открыт", closed: "закрыт", waste: "списание, списано", delivered: "поставка, поступление, приход",
    sale: "продажа, реализация", return: "возврат", clearance: "уценка", void: "отмена", other: "перемещение, инвентаризация", yes: "да, истина", no: "нет, ложь",
  },
  Ukrainian: {
    date: "дата продажу", day: "день", week: "тиждень", month: "місяць", year: "рік",
    name: "назва, найменування", sku: "код товару", brand: "бренд", variant: "розмір", store: "крамниця", region: "регіон",
    price: "ціна", cost: "закупівлі, собівартість", quantity: "кількість", revenue: "виручка, сума?",
    promotion: "акція", discount: "знижка", receipt: "номер чеку", type: "тип операції",
    soldOut: "немає в наявності", stock: "залишок", open: "відкрито", closed: "зачинено", waste: "списання", delivered: "надходження",
    sale: "продаж", return: "повернення", clearance: "уцінка", void: "скасовано", other: "переміщення", yes: "так", no: "ні",
  },
  Chinese: {
    date: "日期, 销售日期", day: "天", week: "周, 周次", month: "月, 月份", year: "年, 年份",
    name: "商品, 商品名称, 商品名稱, 品名, 产品, 产品名称, 產品, 单品名称", sku: "商品编码, 商品编号, 商品編號, 单品编码, 货号, 条码", brand: "品牌", variant: "规格, 規格", store: "门店, 门店名称, 店铺, 門市", region: "地区, 地區",
    price: "单价, 售价, 价格, 零售价, 單價, 售價, 價格", cost: "进价, 进货, 成本, 批发, 采购, 進貨", quantity: "数量, 销量, 销售量, 數量, 銷量, 銷售量", revenue: "销售额, 销售金额, 营业额, 銷售額, 金额?",
    promotion: "促销, 促銷, 打折", discount: "折扣", receipt: "单号, 订单号, 小票号", type: "销售类型, 业务类型, 类型?, 類型?",
    soldOut: "缺货, 售罄, 缺貨", stock: "库存, 期末库存, 库存数量, 庫存", open: "营业, 營業", closed: "闭店, 停业", waste: "报损, 损耗, 报废, 報廢", delivered: "进货, 入库, 到货, 進貨, 采购?",
    sale: "销售, 銷售", return: "退货, 退貨", clearance: "清仓", void: "作废, 取消", other: "调拨, 盘点", yes: "是", no: "否",
  },
  Korean: {
    date: "날짜, 일자, 판매일, 판매일자, 매출일자", day: "일", week: "주, 주차", month: "월", year: "년, 연도",
    name: "상품, 상품명, 품목, 품목명, 품명, 제품명", sku: "상품코드, 품목코드, 바코드", brand: "브랜드", variant: "규격, 사이즈", store: "매장, 매장명, 점포, 점포명", region: "지역",
    price: "단가, 가격, 판매가, 판매단가, 판매가격", cost: "원가, 매입, 매입가, 매입단가", quantity: "수량, 판매량, 판매수량, 매출수량", revenue: "매출액, 판매금액, 매출금액, 금액?, 매출?",
    promotion: "행사, 프로모션", discount: "할인, 할인율, 할인금액", receipt: "영수증번호", type: "거래구분, 구분?",
    soldOut: "품절, 결품", stock: "재고, 재고수량, 기말재고", open: "영업", closed: "휴무, 휴점", waste: "폐기, 폐기수량", delivered: "입고, 입고수량",
    sale: "판매", return: "반품", clearance: "마감할인", void: "취소", other: "이동, 실사", yes: "예", no: "아니오, 아니요",
  },
  Japanese: {
    date: "日付, 売上日, 販売日, 年月日, 営業日", day: "日", week: "週", month: "月", year: "年",
    name: "商品名, 品目, 品名", sku: "商品コード, 品番, janコード", brand: "ブランド", variant: "サイズ", store: "店舗, 店舗名, 店名, 店舗コード", region: "地域",
    price: "単価, 価格, 売価", cost: "原価, 仕入", quantity: "数量, 販売数, 売上数, 個数, 点数", revenue: "売上金額, 売上高, 販売金額, 金額?, 売上?",
    promotion: "特売, 販促", discount: "値引, 割引, 値引額, 割引率", receipt: "レシート番号, 伝票番号", type: "取引区分, 区分?, 種別?",
    soldOut: "欠品, 品切れ, 売切れ", stock: "在庫, 在庫数, 在庫数量", open: "営業", closed: "休業", waste: "廃棄, ロス", delivered: "入荷, 納品, 仕入?",
    sale: "売上, 販売", return: "返品", clearance: "見切り", void: "取消", other: "移動, 棚卸", yes: "はい, あり, 有, ○", no: "いいえ, なし, 無, ×",
  },
};

/** Exports often drop accents. */
function withPlain(word: string): string[] {
  const plain = word.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
  return [word, plain.normalize("NFC").replace(/ł/g, "l").replace(/ı/g, "i").replace(/ß/g, "ss")];
}

/** A term's words in lower case: those that mean nothing else, the vague ones, or all. */
export function wordsFor(term: Term, which: "sure" | "vague" | "all" = "all"): string[] {
  const words = Object.values(LANGUAGES)
    .flatMap((language) => language[term].split(", "))
    .filter((word) => which === "all" || word.endsWith("?") === (which === "vague"));
  return [...new Set(words.flatMap((word) => withPlain(word.replace("?", ""))))];
}

/** A pattern's source that finds one of these among words parted by spaces. Chinese and Japanese have no spaces. */
export function anyOf(words: readonly string[]): string {
  const isSpaced = (word: string): boolean => !/[\u3040-\u9fff]/.test(word);
  const spaced = words.filter(isSpaced).map((word) => word.replace(/['-]/g, " "));
  return [`(?:^| )(?:${spaced.join("|")})(?: |$)`, ...words.filter((word) => !isSpaced(word))].join("|");
}
