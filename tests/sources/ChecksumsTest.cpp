#include "core/base/Digest.h"
#include "core/base/Files.h"
#include "core/sources/Import.h"
#include "core/sources/checksums/ChecksumTally.h"
#include "tests/support/Desk.h"
#include "tests/support/Holdings.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

namespace recto::test {

class ChecksumsTest : public QObject
{
    Q_OBJECT

    void write(const QString &name, const QByteArray &bytes) const
    {
        writeFile(m_desk->path(name), bytes, Durability::Eventual);
    }

    /// `form` once for each of two scans, with {n} for its number and, say, {md5} for its checksum.
    /// The second is then changed.
    QString deliver(const QString &folder, const QString &form) const
    {
        static const QRegularExpression digest(R"(\{(\w[\w-]+)( ?)\})");
        QString list;
        for (const int number : {1, 2}) {
            const QString file = QString("%1/Pä %2.png").arg(folder).arg(number);
            write(file, pngOfWidth(20 + number));
            QString line = QString(form).replace("{n}", QString::number(number));
            for (const QRegularExpressionMatch &match : digest.globalMatch(form)) {
                const QByteArray sum = digestOfFile(m_desk->path(file), match.captured(1)).toUtf8();
                line.replace(match.captured(), match.capturedLength(2) > 0
                                                   ? QByteArray::fromHex(sum).toHex(' ')
                                                   : sum);
            }
            list += line + "\r\n";
        }
        write(folder + "/Pä 2.png", pngOfWidth(30));
        return list;
    }

    /// For each page "ok" or "damaged", and then all that is said.
    QString outcomeOf(const QString &source) const
    {
        const ChecksumTally tally;
        const ImportReport report = importPath(m_desk->workspace(), m_desk->path(source), {});
        QStringList words;
        for (const ImportOutcome &outcome : report.outcomes) {
            for (const Page &page : outcome.item.pages)
                words.append(page.damage.isEmpty() ? "ok" : "damaged");
            words << outcome.item.warnings << outcome.error;
        }
        return (words + report.remarks + tally.inWords()).join(' ').simplified();
    }

    static QString oneOfTwoFails(const QString &list)
    {
        return "ok damaged Checked 2 files against the checksums in " + list.section('/', -1) +
               ". Verified: 1. Failed: 1.";
    }

private Q_SLOTS:
    void init() { m_desk = std::make_unique<Desk>(); }

    void aListIsFoundAndRead_data()
    {
        QTest::addColumn<QString>("list");
        QTest::addColumn<QString>("head");
        QTest::addColumn<QString>("form");
        const QList<std::array<const char *, 4>> rows{
            {"named .txt", "master/list.txt", "", "{md5}  Pä {n}.png"},
            {"no extension", "master/CHECKSUMS", "", "{sha1} *./Pä {n}.png"},
            {"SHA-224", "master/all.sha224", "", "{sha224}  Pä {n}.png"},
            {"SHA-3", "master/SHA3SUMS.txt", "", "{sha3-256}  Pä {n}.png"},
            {"case and accents", "master/A.MD5", "", "{md5}  PA\u0308 {n}.PNG"},
            {"above", "all.md5", "; made by a tool\n", "{md5} *master\\Pä {n}.png"},
            {"above, bare names", "all.md5", "", "{md5}  Pä {n}.png"},
            {"two above", "../all.md5", "", "{md5}  book/master/Pä {n}.png"},
            {"made elsewhere", "all.md5", "", "{md5}  /mnt/scans/b17/master/Pä {n}.png"},
            {"Archivematica", "metadata/checksum.sha256", "", "{sha256}  ../master/Pä {n}.png"},
            {"its bare names", "metadata/checksum.md5", "", "{md5}  Pä {n}.png"},
            {"within", "master/checksums/all.txt", "", "{md5}  Pä {n}.png"},
            {"BSD", "sums.txt", "", "SHA512 (master/Pä {n}.png) = {sha512}"},
            {"openssl", "sums.txt", "", "SHA2-256(master/Pä {n}.png)= {sha256}"},
            {"hashdeep", "audit.txt", "%%%% HASHDEEP-1.0\n%%%% size,md5,sha256,filename\n##\n",
             "99,{md5},{sha256},/in/master/Pä {n}.png"},
            {"md5deep", "a.md5", "", "   99  {md5}  /in/master/Pä {n}.png"},
            {"FCIV", "a.txt", "//\n", "{md5} {sha1} master\\pä {n}.png"},
            {"certutil", "master/a.txt", "",
             "SHA256 hash of Pä {n}.png:\r\n{sha256}\r\nCertUtil: -hashfile command completed."},
            {"older certutil", "master/a.txt", "", "MD5-Hash der Datei Pä {n}.png:\r\n{md5 }"},
            {"Get-FileHash", "a.txt", "Algorithm Hash Path\n--------- ---- ----\n",
             "SHA256    {sha256}    D:\\b\\master\\Pä {n}.png   "},
            {"as a list", "a.txt", "",
             "Algorithm : MD5\nHash  : {md5}\nPath  : D:\\master\\Pä {n}.png"},
            {"as CSV", "a.csv", "\"Algorithm\",\"Hash\",\"Path\"\n",
             R"("MD5","{md5}","D:\b, c\master\Pä {n}.png")"},
            {"a table", "master/files.csv", "No;File;Bytes;MD5;Note\n", "{n};Pä {n}.png;99;{md5};"},
            {"name first", "master/md5.txt", "", "Pä {n}.png: {md5}"}};
        for (const auto &[name, list, head, form] : rows)
            QTest::newRow(name) << list << head << form;
    }

    void aListIsFoundAndRead()
    {
        QFETCH(QString, list);
        QFETCH(QString, head);
        QFETCH(QString, form);
        write("in/book/" + list, (head + deliver("in/book/master", form)).toUtf8());
        QCOMPARE(outcomeOf("in/book"), oneOfTwoFails(list));
        QCOMPARE(outcomeOf("in/book/master"), oneOfTwoFails(list));
    }

    void noFileGetsTheChecksumOfAnother()
    {
        const QString sums = deliver("set/vol1", "{md5}  Pä {n}.png");
        write("set/vol2/Pä 1.png", pngOfWidth(40));
        write("set/vol2/items.csv", "id,file\n" + QByteArray(32, 'a') + ",Pä 1.png\n");
        write("set/all.md5", sums.toUtf8());
        VERIFY_CONTAINS(outcomeOf("set/vol1"), QRegularExpression("^ok ok Could not find 2 files"));
        QVERIFY(QFile::rename(m_desk->path("set/all.md5"), m_desk->path("set/vol1.md5")));
        QCOMPARE(outcomeOf("set/vol1"), oneOfTwoFails("vol1.md5"));
        QCOMPARE(outcomeOf("set/vol2"), "ok Skipped, as not images: items.csv");

        write("ms/all.md5", (deliver("ms", "{md5}  /old/ms/Pä {n}.png") + QString(32, 'a') +
                             "  /old/other/Pä 1.png")
                                .toUtf8());
        QCOMPARE(outcomeOf("ms"), oneOfTwoFails("all.md5"));
    }

    void whatCouldNotBeVerifiedIsSaid()
    {
        write("ms/all.md5", deliver("ms", "{md5}  Pä {n}.png").replace("Pä 2", "lost").toUtf8());
        write("ms/whirlpool.txt", QByteArray(128, 'a') + "  Pä 1.png\n");
        write("ms/short.md5", "abc  Pä 1.png\n");
        const QString outcome = outcomeOf("ms");
        for (const char *part :
             {"ok ok Checked 1 file", "Scans without a checksum: 1.",
              "1 file that all.md5 names, such as lost.png",
              "The checksums in whirlpool.txt are of a kind", "short.md5 holds no checksums"})
            VERIFY_CONTAINS(outcome, part);
    }

    void aBagsFormalFaultsAreNamedAndItsFilesStillVerified()
    {
        const QString manifest = deliver("bag/data", "{sha224}  data/Pä {n}.png");
        write("bag/manifest-sha224.txt", manifest.toUtf8());
        write("bag/bag-info.txt", "");
        QCOMPARE(outcomeOf("bag"), oneOfTwoFails("manifest-sha224.txt") +
                                       " The bag “bag” is not valid: it has no bagit.txt.");
        write("bag/bagit.txt", "BagIt-Version: 1.0\r\nTag-File-Character-Encoding: UTF-8\r\n");
        write("bag/fetch.txt", "https://a.example/1 - data/1.png\n");
        QCOMPARE(outcomeOf("bag"), oneOfTwoFails("manifest-sha224.txt"));

        write("bag/bagit.txt", "BagIt-Version : 1.0\n");
        write("bag/fetch.txt", "https://a.example/1 - data/../../1.png\n");
        write("bag/manifest-sha224.txt", (manifest + manifest + "abc  ../outside.txt").toUtf8());
        write("bag/manifest-crc32.txt", "abcd1234  data/Pä 1.png");
        write("outside.txt", "");
        const QString outcome = outcomeOf("bag");
        for (const char *part : {"ok damaged", "bagit.txt does not state",
                                 "fetch.txt names a place outside", "lists a file twice",
                                 "../outside.txt is listed in manifest-sha224.txt, but is missing",
                                 "The checksums in manifest-crc32.txt are of a kind"})
            VERIFY_CONTAINS(outcome, part);
    }

    void theCommandCountsByList()
    {
        write("ms/all.md5", deliver("ms", "{md5}  Pä {n}.png").toUtf8());
        write("ms/checksums/Pä 1.png.sha1.txt",
              digestOfFile(m_desk->path("ms/Pä 1.png"), "sha1").toUtf8());
        const Run run = m_desk->recto({"add", "ms", "--json", "--no-convert"});
        QCOMPARE(run.status, 1);
        VERIFY_CONTAINS(run.err, "Verified: 1. Failed: 1.");
        const QJsonArray lists = run.json().value("checksums").toArray();
        QCOMPARE(column(lists, "list"), QStringList({"Pä 1.png.sha1.txt", "all.md5"}));
        QCOMPARE(column(lists, "verified") + column(lists, "failed"),
                 QStringList({"1", "1", "0", "1"}));
    }

private:
    std::unique_ptr<Desk> m_desk;
};

RECTO_SUITE(ChecksumsTest)

} // namespace recto::test

#include "ChecksumsTest.moc"
