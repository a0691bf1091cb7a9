// Names to wrap, in many scripts: some written to be awkward, and the rest from the Unicode CLDR
// data behind Intl.

const AWKWARD = `Low at -15 °C|Total cost $1200|Issue #4521 in C++ and C#|The "Alien" films|COVID-19
1914-1918|1914–1918|Leipzig/Halle Airport|AC/DC live|TCP/IP (v6)|file(s) not found|Yahoo! Inc.
What?Why?|50% of €1,200.50|£5/kg|+44 20 7946 0958|x=-3.5e-7|Microsoft .NET 8
O'Brien's|rock 'n' roll|“Heroes” (1977)|„Die Welle“ im Kino|»Faust« von Goethe|¿Qué pasó? ¡Olé!
wait…what|one—two — three|Saint-Étienne-du-Rouvray|Baden‑Württemberg|10\u00a0km north|R&D at AT&T
https://example.org/a-b/c?d=e&f|ada@example.org|std::vector<int>|snake_case_name|[draft]{x}(y)
zero\u200bwidth\u200bspace|word\u2060-joiner|thin\u2009space|tab\tstop|12:30 p.m.|№ 5, § 12|3×4 m²
Do\u00adnau\u00addampf\u00adschiff|Kraft\u00adfahr\u00adzeug-Haft\u00adpflicht|Nguyễn Thị Minh Khai
Ростов-на-Дону|«Война и мир» Толстого|Άγιος Νικόλαος (Κρήτη)|שרת Linux ראשי|תל אביב-יפו|ה-20 במאי
ארה״ב–קנדה|مطار القاهرة الدولي!|الرياض، السعودية؟|۵۰٪ تخفیف|می\u200cخواهم بروم|नई दिल्ली। भारत
東京都庁は、新宿区にある。|「千と千尋の神隠し」（2001年）|ニューヨーク・タイムズ|キャッシュフロー計算書
時々、佐々木さん！|価格は¥1,200（税込）|気温は25℃です|東京Tower333m|ﾃﾞｰﾀﾍﾞｰｽ｡|東京\u3000大阪|𠮷野家の牛丼
北京，上海；广州。|他说“你好”就走了|《红楼梦》作者：曹雪芹|增长50%以上……|中国——世界|iPhone手机(新)
서울특별시 종로구(청운동)|삼성전자, 3.5% 상승|กรุงเทพมหานคร ประเทศไทย|ราคา100บาท(รวมภาษี)|བོད་རང་སྐྱོང་ལྗོངས།
🏠Home👨‍👩‍👧🇨🇭🇯🇵|I ❤️ NY!|👍🏽👍🏽, ok|1️⃣2️⃣ go|left\u200e-to\u200f right`;

/** Each has a mark set off by a space. The standard keeps it with its text, and Chromium does not. */
export const SPACED_MARKS = [
  'Astérix : le film !',
  'Le « Monde » du jour',
  'Biel / Bienne',
  'a ( b ) c',
];

const LOCALES = 'en de fr vi ru el hy ka he ar fa hi bn ta si am th lo km my ko ja zh zh-Hant';
const CODES = {
  region: ['BA', 'CC', 'CD', 'GS', 'HK', 'MM', 'UM', 'VC'],
  currency: ['AFA', 'BAM', 'BRN', 'CNH', 'USN', 'XOF'],
  language: ['de-CH', 'gmh', 'zh-Hans'],
};

function localNames(locale) {
  return Object.entries(CODES).flatMap(([type, codes]) => {
    const names = new Intl.DisplayNames(locale, { type, fallback: 'none' });
    return codes.flatMap((code) => names.of(code) ?? []);
  });
}

export const NAMES = [
  ...new Set([...AWKWARD.split(/[|\n]/), ...LOCALES.split(' ').flatMap(localNames)]),
];
