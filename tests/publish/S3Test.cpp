#include "core/base/Files.h"
#include "core/publish/s3/S3Store.h"
#include "core/publish/s3/SignatureV4.h"
#include "tests/support/PdfMaker.h"
#include "tests/support/Submitting.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>

namespace recto::test {

class S3Test : public QObject
{
    Q_OBJECT

    Destination bucket(S3Origin origin) const { return m_server.destination(m_dlcs, origin); }

    /// From the server's own log.
    qsizetype timesPut(const QString &name) const
    {
        return m_server.log().split('\n').filter(" PUT /masters/" + name).size();
    }

private Q_SLOTS:
    void aSubmissionGoesThroughTheBucketWithAProfilesKey()
    {
        writeFile(m_desk.path("credentials"),
                  "[default]\naws_access_key_id=no\n\n[library]\r\naws_access_key_id = "
                  "test:tester\r\naws_secret_access_key = testing\r\n");
        m_desk.variables = StandInDlcs::variables();
        m_desk.variables.insert({{"AWS_SHARED_CREDENTIALS_FILE", m_desk.path("credentials")},
                                 {"AWS_PROFILE", "library"}});
        m_desk.add(savePlainPdf(m_desk.path("a.pdf"), 5));
        const QStringList submit =
            QStringList{"submit",   "--s3-bucket", "masters",  "--s3-endpoint",
                        m_endpoint, "--s3-origin", "presigned"} +
            m_dlcs.options(Route::S3);
        const Run run = m_desk.recto(submit);
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QCOMPARE(differenceBetween(m_desk, m_dlcs), "");
        QCOMPARE(m_dlcs.asset("a-0003")["contentType"], "image/jp2");

        m_dlcs.set({{"reset", true}});
        QCOMPARE(m_desk.recto(submit + QStringList("--overwrite")).status, 0);
        QCOMPARE(timesPut("a-0003"), 1);
        QVERIFY(!readFile(m_desk.workspaceFolder() + "/workspace.sqlite-wal").contains("X-Amz"));
    }

    void aLargeFileGoesInPartsAndResumesAfterTheFirst()
    {
        QByteArray bytes(2 * S3Store::partSize + 1000, 0);
        QRandomGenerator(1).fillRange(reinterpret_cast<quint32 *>(bytes.data()), bytes.size() / 4);
        writeFile(m_desk.path("film.mp4"), bytes);
        const OriginFile file{m_desk.path("film.mp4"), "film.mp4", "video/mp4",
                              sha256OfFile(m_desk.path("film.mp4"))};
        const QString upload = QString(m_server.send("POST", "/film.mp4?uploads=").body)
                                   .section("UploadId>", 1, 1)
                                   .chopped(2);
        QCOMPARE(m_server
                     .send("PUT", "/film.mp4?partNumber=1&uploadId=" + upload,
                           bytes.left(S3Store::partSize))
                     .status,
                 200);

        const S3Store store(bucket(S3Origin::Presigned), m_key, {});
        store.put(file);
        const net::Answer fetched = get(store.originOf(file.name));
        QCOMPARE(fetched.headers["content-type"], "video/mp4");
        QVERIFY(fetched.body == bytes);
        QCOMPARE(timesPut("film.mp4"), 3);
    }

    void originsTakeTheChosenForm()
    {
        QCOMPARE(S3Store(bucket(S3Origin::S3Uri), m_key, {}).originOf("a.jp2"),
                 "s3://masters/a.jp2");
        QCOMPARE(S3Store(bucket(S3Origin::PublicUrl), m_key, {}).originOf("a.jp2"),
                 m_dlcs.url() + "/origins/a.jp2");
    }

    void aSessionTokenIsSignedAndSent()
    {
        const KeyPair temporary{m_key.key, m_key.secret, "a/token+=="};
        net::Call call{.url = QUrl(m_endpoint + "/masters")};
        SignatureV4(temporary, "us-east-1").sign(call);
        QCOMPARE(net::send(call).status, 200);
        call.headers["x-amz-security-token"] = "another";
        QCOMPARE(net::send(call).status, 403);
        VERIFY_CONTAINS(S3Store(bucket(S3Origin::Presigned), temporary, {}).originOf("a"),
                        "X-Amz-Security-Token=a%2Ftoken%2B%3D%3D");
    }

    void aWrongKeyOrBucketIsNamed()
    {
        VERIFY_CONTAINS(errorOf([&] {
                            S3Store(bucket({}), {m_key.key, "wrong"}, {}).check();
                        }),
                        "SignatureDoesNotMatch");
        Destination missing = bucket({});
        missing.s3Bucket = "absent";
        VERIFY_CONTAINS(errorOf([&] { S3Store(missing, m_key, {}).check(); }), "NoSuchBucket");
    }

    void anS3OriginIsCheckedAgainstTheCustomersStrategiesBeforeUploading()
    {
        Desk desk;
        desk.add(savePlainPdf(desk.path("ambient.pdf"), 1));
        const auto submitWith = [&](const QString &regex, const QString &strategy) {
            m_dlcs.set({{"reset", true},
                        {"originStrategies",
                         QJsonArray{QJsonObject{{"regex", regex}, {"strategy", strategy}}}},
                        {"ownS3", QJsonObject{{"endpoint", m_endpoint},
                                              {"key", m_key.key},
                                              {"secret", m_key.secret}}}});
            return outcomeOf(submitAll(desk, bucket(S3Origin::S3Uri), briskOptions(),
                                       {StandInDlcs::secrets().dlcs, m_key}));
        };
        const QString advice = "no origin strategy of the kind s3-ambient";
        VERIFY_CONTAINS(submitWith("s3://masters/.*", "basic-http-authentication"), advice);
        VERIFY_CONTAINS(submitWith("^s3://other/.*", "s3-ambient"), advice);
        VERIFY_CONTAINS(submitWith(R"(^s3://masters/.*\.tif$)", "s3-ambient"), advice);
        QCOMPARE(timesPut("ambient"), 0);
        QCOMPARE(submitWith(R"(^S3://masters/.*\.jp2$)", "s3-ambient"), "complete");
        QCOMPARE(differenceBetween(desk, m_dlcs), "");
    }

private:
    Desk m_desk;
    StandInDlcs m_dlcs;
    S3Server m_server;
    QString m_endpoint = m_server.endpoint();
    KeyPair m_key = S3Server::key();
};

RECTO_SUITE(S3Test)

} // namespace recto::test

#include "S3Test.moc"
