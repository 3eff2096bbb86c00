#include "core/base/Files.h"
#include "core/sources/Import.h"
#include "core/sources/SourceFile.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Suite.h"

#include <QDir>

#include <filesystem>

namespace recto::test {

class OldNamesTest : public QObject
{
    Q_OBJECT

    /// Python does the encoding, so that ICU is not checked against itself.
    QString zipOf(const QString &encoding, const QStringList &names)
    {
        const QString script =
            "import sys, zipfile\n"
            "class Old(zipfile.ZipInfo):\n"
            "    def _encodeFilenameFlags(self):\n"
            "        return self.filename.encode(sys.argv[2]), 0\n"
            "picture = sys.stdin.buffer.read()\n"
            "with zipfile.ZipFile(sys.argv[1], 'w') as z:\n"
            "    for name in sys.argv[3:]:\n"
            "        entry = zipfile.ZipInfo(name[1:]) if name[0] == '+' else Old(name)\n"
            "        entry.create_system = 0\n"
            "        z.writestr(entry, picture)";
        QString path = m_desk->path("old.zip");
        const Run run = runProgram("/usr/bin/python3",
                                   QStringList{"-X", "utf8", "-c", script, path, encoding} + names,
                                   pngOfWidth(20));
        if (run.status != 0)
            throw Error(run.err);
        return path;
    }

    void write(const std::string &name, const QByteArray &bytes)
    {
        const std::filesystem::path path = m_desk->path("").toStdString() + '/' + name;
        writeFile(m_desk->path("part"), bytes, Durability::Eventual);
        create_directories(path.parent_path());
        std::filesystem::rename(m_desk->path("part").toStdString(), path);
    }

    static QString summaryOf(const Item &item)
    {
        QStringList pages;
        for (const Asset &asset : assetsOf(item))
            pages.append(asset.page.label + asset.error);
        return item.label() + ": " + pages.join(' ');
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    /// Qt cannot delete such files either.
    void cleanup()
    {
        for (const char *folder : {"box", "in", "book"})
            std::filesystem::remove_all(m_desk->path(folder).toStdString());
    }

    void aZipsNamesAreDecodedWithANotice_data()
    {
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QString>("folder");
        QTest::addColumn<QString>("pages");
        const auto row = [](const char *encoding, const char *folder, const char *pages) {
            QTest::addRow("%s %s", encoding, folder) << encoding << folder << pages;
        };
        row("cp932", "資料", "1表紙 2本文 3裏表紙");
        row("cp932", "源氏物語", "1 2");
        row("cp932", "book", "ページ1 ページ2");
        row("cp932", "能楽", "1");
        row("gbk", "古籍", "1封面 2目录");
        row("gbk", "红楼梦", "1 2");
        row("gbk", "book", "1目录 2正文");
        row("gbk", "永乐大典", "1");
        row("big5", "古籍", "1封面 2目錄");
        row("big5", "紅樓夢", "1 2");
        row("big5", "許功蓋", "1");
        row("cp866", "Книга", "1обложка 2лист");
        row("cp866", "ПИСЬМО", "1");
        row("cp866", "Дело 12", "1");
        row("cp866", "book", "стр1");
        row("cp1251", "Рукопись", "1");
        row("cp949", "조선왕조실록", "1표지");
        row("cp437", "Bücher", "1Rücken 2Größe");
        row("cp437", "Hôtel", "été");
        row("cp437", "März", "1");
        row("cp437", "Créé", "1zéro");
        row("cp850", "São João", "1");
        row("cp1252", "Café", "1");
    }

    void aZipsNamesAreDecodedWithANotice()
    {
        QFETCH(QString, encoding);
        QFETCH(QString, folder);
        QFETCH(QString, pages);
        QStringList names;
        for (const QString &page : pages.split(' '))
            names.append(folder + '/' + page + ".png");
        const ImportReport report = importPath(m_desk->workspace(), zipOf(encoding, names), {});
        QCOMPARE(report.outcomes.size(), 1);
        QCOMPARE(summaryOf(report.outcomes[0].item), folder + ": " + pages);
        VERIFY_CONTAINS(report.remarks.join(' '), "are not UTF-8, and were read as");
    }

    void unicodeNamesInAZipStayAsTheyAre()
    {
        QCOMPARE(summaryOf(m_desk->add(zipOf("utf-8", {"Bücher/表紙.png"}))), "Bücher: 表紙");
        QCOMPARE(summaryOf(m_desk->add(zipOf("cp866", {"a\\1лист.png", "+a/2ü.png"}))),
                 "a: 1лист 2ü");
    }

    void theOptionOverridesTheGuess()
    {
        const QString zip = zipOf("cp737", {"Βιβλίο/1.png"});
        const Run run = m_desk->recto({"add", zip, "--encoding", "cp737", "--json"});
        QCOMPARE(column(run.json()["items"].toArray(), "label"), QStringList{"Βιβλίο"});
        for (const char *wrong : {"utf-8", "no-such"})
            VERIFY_CONTAINS(m_desk->recto({"add", zip, "--encoding", wrong}).err,
                            QString("cannot be read as ") + wrong);
    }

    void filesAndFoldersOnADiskAreRead()
    {
        write("box/book/1.png", pngOfWidth(20));
        write("box/book/2 R\374ck.png", pngOfWidth(30));
        write("box/book/txt/2 R\374ck.txt", "harbour");
        write("box/B\374cher v.2/master/1.png", pngOfWidth(40));
        write("box/Gr\374\337e.pdf", readFile(savePlainPdf(m_desk->path("a.pdf"), 1)));
        for (int time = 0; time < 2; ++time) {
            const Run run = m_desk->recto({"add", "box"});
            QVERIFY2(run.status == 0 && !run.err.contains("Skipped"), qPrintable(run.err));
            VERIFY_CONTAINS(run.err, "read as Windows-1252");
            QStringList summaries;
            for (const Item &item : m_desk->workspace().items())
                summaries.append(summaryOf(item));
            QCOMPARE(summaries, QStringList({"book: 1 2 Rück", "Bücher v.2: 1", "Grüße: 1"}));
        }
        const Item book = m_desk->workspace().items().first();
        QCOMPARE(assetsOf(book)[1].master.value().size.width(), 30);
        QCOMPARE(m_desk->workspace().pagesWithText(book.key, "harbour"), QSet{book.pages[1].key});
        write("box/book/3 \304.png", pngOfWidth(50));
        const Item grown = reread(m_desk->workspace(), book.key, {}, {}).item;
        QCOMPARE(summaryOf(grown), "book: 1 2 Rück 3 Ä");
        QCOMPARE(grown.pages.mid(0, 2), book.pages);
    }

    void suchANameMayBeAnArgument()
    {
        write("in/a/R\374ck.png", pngOfWidth(30));
        write("in/b/\216\221\227\277/1.png", pngOfWidth(40));
        const Run run =
            runProgram("sh", {"-c", R"(exec "$0" add "$1"/*/* --workspace "$2" --json)",
                              rectoProgram(), m_desk->path("in"), m_desk->workspaceFolder()});
        QCOMPARE(run.status, 0);
        QCOMPARE(column(run.json()["items"].toArray(), "label"), QStringList({"Rück", "資料"}));
    }

    void aPageThatHadFailedForItsNameKeepsItsCanvas()
    {
        write("book/a.png", pngOfWidth(20));
        write("book/R\374ck.png", pngOfWidth(30));
        const QString folder = QDir(m_desk->path("book")).canonicalPath();
        Item before{.name = "book", .kind = SourceKind::Folder, .source = folder, .origin = folder};
        before.appendPage({.file = "a.png", .stamp = stampOf(QFileInfo(folder + "/a.png"))});
        before.appendPage({.file = "R\uFFFDck.png", .stamp = "0@0"});
        before = m_desk->workspace().add(before).value();
        const Item after = m_desk->add(folder);
        QCOMPARE(summaryOf(after), "book: a Rück");
        QCOMPARE(after.pages[0].key, before.pages[0].key);
        QCOMPARE(after.pages[1].key, before.pages[1].key);
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(OldNamesTest)

} // namespace recto::test

#include "OldNamesTest.moc"
