#include "core/base/Files.h"
#include "core/publish/s3/AwsSettings.h"
#include "core/publish/s3/S3Store.h"
#include "tests/support/Desk.h"
#include "tests/support/ScriptedHost.h"
#include "tests/support/Suite.h"

namespace recto::test {

/// Where S3's requests go, and which are sent again. A store whose endpoint comes from the
/// settings is only asked to sign here, so that a fault cannot send anything to Amazon.
class S3SettingsTest : public QObject
{
    Q_OBJECT

    static KeyPair key() { return {"dummy", "dummy"}; }

    static QString endpointOf(const Destination &destination)
    {
        Destination bucket = destination;
        bucket.s3Bucket = "b";
        bucket.s3Origin = S3Origin::Presigned;
        return S3Store(bucket, key(), {}).originOf("a").section("/b/a?", 0, 0);
    }

    void configure(const QByteArray &text) const { writeFile(m_desk.path("config"), text); }

    QString errorOfPutting(const QJsonArray &errors) const
    {
        QFile::remove(m_desk.path("store/a"));
        const ScriptedHost host(m_desk.path("store"), {{"putErrors", errors}});
        const S3Store store({.s3Bucket = "b", .s3Endpoint = host.url(), .s3Region = "us-east-1"},
                            key(), {.attempts = 3, .firstDelay = std::chrono::milliseconds(1)});
        return errorOf([&] { store.put("a", "The bytes", "text/plain", "no-cache"); });
    }

private Q_SLOTS:
    void init()
    {
        for (const char *name : {"AWS_ENDPOINT_URL", "AWS_ENDPOINT_URL_S3", "AWS_PROFILE",
                                 "AWS_IGNORE_CONFIGURED_ENDPOINT_URLS"})
            qunsetenv(name);
        qputenv("AWS_CONFIG_FILE", m_desk.path("config").toUtf8());
        qputenv("AWS_SHARED_CREDENTIALS_FILE", m_desk.path("credentials").toUtf8());
    }

    void endpointsRankAsForAwssOwnTools()
    {
        const QByteArray profiles = "[default]\nendpoint_url = http://127.0.0.1:1\n"
                                    "[profile library]\nendpoint_url = http://127.0.0.1:2\n";
        configure(profiles);
        QCOMPARE(endpointOf({}), "http://127.0.0.1:1");
        QCOMPARE(endpointOf({.s3Profile = "library"}), "http://127.0.0.1:2");
        qputenv("AWS_PROFILE", "library");
        QCOMPARE(endpointOf({}), "http://127.0.0.1:2");
        configure(profiles + "services = library\n[services library]\n"
                             "s3 =\n  endpoint_url = http://127.0.0.1:3\n"
                             "sts =\n  endpoint_url = http://127.0.0.1:9\n");
        QCOMPARE(endpointOf({}), "http://127.0.0.1:3");
        qputenv("AWS_ENDPOINT_URL", "http://127.0.0.1:4");
        qputenv("AWS_ENDPOINT_URL_S3", "");
        QCOMPARE(endpointOf({}), "http://127.0.0.1:4");
        qputenv("AWS_ENDPOINT_URL_S3", "http://127.0.0.1:5/");
        QCOMPARE(endpointOf({}), "http://127.0.0.1:5");
        qputenv("AWS_IGNORE_CONFIGURED_ENDPOINT_URLS", "True");
        QCOMPARE(awsEndpointFor({}), "");
        QCOMPARE(endpointOf({.s3Endpoint = "http://127.0.0.1:6"}), "http://127.0.0.1:6");
    }

    void theFileIsReadAsPeopleWriteIt_data()
    {
        QTest::addColumn<QByteArray>("text");
        const QByteArray setting = "endpoint_url = http://127.0.0.1:1";
        QTest::newRow("Windows") << "\xef\xbb\xbf[profile a b]\r\n" + setting + "\r\n";
        QTest::newRow("quoted and indented") << "[profile \"a b\"]\n  region =\n  " + setting;
        QTest::newRow("colon") << QByteArray("[profile a b]\nEndpoint_URL: http://127.0.0.1:1");
        QTest::newRow("comments") << "[profile a b]\n" + setting +
                                         "\n# endpoint_url = x\n;endpoint_url = x\n";
        QTest::newRow("another service's")
            << "[profile a b]\n" + setting + "\nsts =\n\tendpoint_url = http://127.0.0.1:9";
        QTest::newRow("the plug-in's") << "[profile a b]\ns3 =\n  " + setting;
    }

    void theFileIsReadAsPeopleWriteIt()
    {
        QFETCH(QByteArray, text);
        configure(text);
        QCOMPARE(awsEndpointFor("a b"), "http://127.0.0.1:1");
    }

    void settingsThatAreUnclearDoNotMeanAmazon()
    {
        configure("[profile lost]\nservices = gone\n[profile bare]\nendpoint_url = 127.0.0.1:1\n");
        VERIFY_CONTAINS(errorOf([] { awsEndpointFor("lost"); }), "no such section");
        VERIFY_CONTAINS(errorOf([] { awsEndpointFor("bare"); }), "must be a web address");
        VERIFY_CONTAINS(errorOf([] { awsEndpointFor("mistyped"); }), "no AWS profile “mistyped”");
        QCOMPARE(awsEndpointFor({}), "");
    }

    void aFaultOfTheMomentIsTriedAgain()
    {
        for (const QJsonArray &error : {QJsonArray{400, "RequestTimeout"},
                                        {400, "IncompleteBody"},
                                        {400, "BadDigest"},
                                        {409, "OperationAborted"},
                                        {200, "InternalError"}}) {
            QCOMPARE(errorOfPutting({error, error}), "(no error)");
            QCOMPARE(readFile(m_desk.path("store/a")), "The bytes");
        }
        const QJsonArray timeout{400, "RequestTimeout"};
        VERIFY_CONTAINS(errorOfPutting({timeout, timeout, timeout}), "400 RequestTimeout");
        VERIFY_CONTAINS(errorOfPutting({QJsonArray{400, "InvalidArgument"}, timeout}),
                        "400 InvalidArgument");
    }

private:
    Desk m_desk;
};

RECTO_SUITE(S3SettingsTest)

} // namespace recto::test

#include "S3SettingsTest.moc"
