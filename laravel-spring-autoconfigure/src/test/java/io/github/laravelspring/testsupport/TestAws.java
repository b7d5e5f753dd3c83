package io.github.laravelspring.testsupport;

import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.elasticmq.rest.sqs.SQSRestServerBuilder;
import org.springframework.util.function.SingletonSupplier;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.client.builder.AwsClientBuilder;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.dynamodb.DynamoDbClient;
import software.amazon.awssdk.services.dynamodb.model.AttributeDefinition;
import software.amazon.awssdk.services.dynamodb.model.BillingMode;
import software.amazon.awssdk.services.dynamodb.model.KeySchemaElement;
import software.amazon.awssdk.services.dynamodb.model.KeyType;
import software.amazon.awssdk.services.dynamodb.model.ScalarAttributeType;
import software.amazon.awssdk.services.sqs.SqsClient;

/** Stand-ins for AWS on loopback: ElasticMQ in this process for SQS, and dynalite for DynamoDB. */
public final class TestAws {

    private static final Supplier<Integer> SQS_PORT =
            SingletonSupplier.of(() -> SQSRestServerBuilder.withInterface("127.0.0.1")
                    .withDynamicPort()
                    .start()
                    .waitUntilStarted()
                    .localAddress()
                    .getPort());

    private TestAws() {}

    public static List<String> account(int port) {
        return List.of(
                "laravel.aws.key=test",
                "laravel.aws.secret=test",
                "laravel.aws.region=us-east-1",
                "laravel.aws.endpoint=http://127.0.0.1:" + port);
    }

    public static int sqsPort() {
        return SQS_PORT.get();
    }

    public static int dynamoDbPort() {
        return OwnServer.sharedPort("dynalite", OwnServer::dynalite);
    }

    public static void createQueues(String... names) {
        try (SqsClient sqs = on(sqsPort(), SqsClient.builder()).build()) {
            for (String name : names) {
                Map<String, String> attributes = name.endsWith(".fifo") ? Map.of("FifoQueue", "true") : Map.of();
                sqs.createQueue(queue -> queue.queueName(name).attributesWithStrings(attributes));
            }
        }
    }

    /** Takes the partition key and perhaps the sort key, and gives the new table's name. */
    public static String createTable(String... keys) {
        String name = "test-" + UUID.randomUUID();
        List<KeySchemaElement> schema = IntStream.range(0, keys.length)
                .mapToObj(index -> KeySchemaElement.builder()
                        .attributeName(keys[index])
                        .keyType(index == 0 ? KeyType.HASH : KeyType.RANGE)
                        .build())
                .toList();
        List<AttributeDefinition> types = Stream.of(keys)
                .map(key -> AttributeDefinition.builder()
                        .attributeName(key)
                        .attributeType(ScalarAttributeType.S)
                        .build())
                .toList();
        try (DynamoDbClient dynamo =
                on(dynamoDbPort(), DynamoDbClient.builder()).build()) {
            dynamo.createTable(table -> table.tableName(name)
                    .keySchema(schema)
                    .attributeDefinitions(types)
                    .billingMode(BillingMode.PAY_PER_REQUEST));
            await().until(() -> dynamo.describeTable(table -> table.tableName(name))
                    .table()
                    .tableStatusAsString()
                    .equals("ACTIVE"));
        }
        return name;
    }

    public static <B extends AwsClientBuilder<B, ?>> B on(int port, B builder) {
        return builder.endpointOverride(URI.create("http://127.0.0.1:" + port))
                .region(Region.US_EAST_1)
                .credentialsProvider(StaticCredentialsProvider.create(AwsBasicCredentials.create("test", "test")));
    }
}
