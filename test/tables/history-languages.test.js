import { near, read, readExport } from "../support/exports";
import { madeUpHistory } from "../support/history";

const { rows, table } = madeUpHistory({ items: 2, days: 60 });
const figures = (grid) => read(grid).fits.map(({ item, price, sales, cv }) => [item, price, sales, cv]);

test.each(["headings-french", "headings-dutch"])("%s is read", async (name) =>
  expect((await readExport(name)).fits).toMatchObject([
    { item: "Quark", price: 4, sales: near(40), elasticity: near(1.5, 0.35) },
  ]),
);

test.each([
  "Verkaufsdatum;Artikelbezeichnung;VK-Preis;Verkaufte Menge;Aktion;EK Preis",
  "Jour;Libellé;Prix de vente TTC;Qté vendue;Promo;Prix d'achat",
  "DATE;PRODUIT;PRIX;QUANTITE;PROMO;COUT",
  "Fecha;Artículo;PVP;Unidades vendidas;Oferta;Precio de compra",
  "Data;Articolo;Prezzo unitario;Quantità;Promozione;Prezzo di acquisto",
  "Data;Produto;Preço;Qtde;Promoção;Preço de custo",
  "Datum;Omschrijving;Verkoopprijs;Aantal verkocht;Actie;Prijs inkoop",
  "Data;Towar;Cena;Ilość;Promocja;Cena zakupu",
  "Datum;Vara;Pris;Antal;Kampanj;Pris inköp",
  "Dato;Vare;Salgspris;Antall;Tilbud;Pris innkjøp",
  "Datum;Název zboží;Prodejní cena;Množství;Akce;Nákupní cena",
  "Data;Denumire produs;Pret unitar;Cantitate;Promoție;Preț achiziție",
  "Dátum;Termék;Ár;Mennyiség;Akció;Beszerzési ár",
  "Ημερομηνία;Προϊόν;Τιμή;Ποσότητα;Προσφορά;Τιμή αγοράς",
  "판매일자;상품명;판매단가;판매수량;행사;매입단가",
  "Tarih;Ürün;Birim Fiyat;Adet;Kampanya;Alış Fiyatı",
  "Дата;Товар;Цена;Кол-во;Акция;Цена закупки",
  "Дата;Назва;Ціна;Кількість;Акція;Ціна закупівлі",
  "销售日期;商品名称;销售单价;销售数量;是否促销;进货单价",
  "日付;商品名;販売単価;販売数量;特売;仕入単価",
])("%s reads like English", (header) =>
  expect(figures([header.split(";"), ...rows.map((row) => [...row, 1])])).toEqual(figures(table)),
);
