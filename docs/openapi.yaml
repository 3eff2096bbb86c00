openapi: 3.0.3
info:
  title: Recto automation API
  version: '1'
  description: See automation.md. A trailing slash is optional on every path.
servers:
  - url: http://127.0.0.1:8182
security:
  - token: []

paths:
  /customers/{customer}/queue:
    parameters:
      - $ref: '#/components/parameters/customer'
    post:
      summary: Queue images and Composites
      requestBody: {$ref: '#/components/requestBodies/Members'}
      responses:
        '201': {$ref: '#/components/responses/Batch'}
        '202': {$ref: '#/components/responses/Job'}
        default: {$ref: '#/components/responses/Problem'}
  /customers/{customer}/queue/batches/{batch}:
    parameters:
      - $ref: '#/components/parameters/customer'
      - $ref: '#/components/parameters/batch'
    get:
      summary: Read a batch
      responses:
        '200': {$ref: '#/components/responses/Batch'}
        default: {$ref: '#/components/responses/Problem'}
  /customers/{customer}/queue/batches/{batch}/{list}:
    parameters:
      - $ref: '#/components/parameters/customer'
      - $ref: '#/components/parameters/batch'
      - $ref: '#/components/parameters/list'
    get:
      summary: List a batch's images
      parameters:
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200': {description: A Hydra collection of images}
        default: {$ref: '#/components/responses/Problem'}
  /collections/{job}:
    parameters:
      - $ref: '#/components/parameters/job'
    get:
      summary: Follow a request that had Composites
      responses:
        '200': {$ref: '#/components/responses/Job'}
        default: {$ref: '#/components/responses/Problem'}
  /collections/{job}/members/{member}:
    parameters:
      - $ref: '#/components/parameters/job'
      - $ref: '#/components/parameters/member'
    get:
      summary: Follow one member
      responses:
        '200': {description: It is at work}
        '301': {description: It is done. Location is its batch}
        '422': {description: It failed. Error says why}
        default: {$ref: '#/components/responses/Problem'}
  /customers/{customer}/spaces/{space}/images/{id}:
    parameters:
      - $ref: '#/components/parameters/customer'
      - $ref: '#/components/parameters/space'
      - $ref: '#/components/parameters/id'
    get:
      summary: Read an image
      responses:
        '200': {$ref: '#/components/responses/Image'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      summary: Add or replace an image, and wait for its conversion
      requestBody: {$ref: '#/components/requestBodies/Member'}
      responses:
        '200': {$ref: '#/components/responses/Image'}
        '201': {$ref: '#/components/responses/Image'}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      summary: Change its fields, access or channels
      requestBody: {$ref: '#/components/requestBodies/Member'}
      responses:
        '200': {$ref: '#/components/responses/Image'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      summary: Delete it; its uploads move to the workspace's removed folder
      responses:
        '204': {description: Deleted}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/collection/:
    post:
      summary: Create a collection
      requestBody: {$ref: '#/components/requestBodies/Resource'}
      responses:
        '201': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/collection/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      summary: Read its description
      responses:
        '200': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      summary: Replace its description
      requestBody: {$ref: '#/components/requestBodies/Resource'}
      responses:
        '200': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      summary: Change properties; null removes one
      requestBody: {$ref: '#/components/requestBodies/Resource'}
      responses:
        '200': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      summary: Delete it; 409 unless it is empty
      responses:
        '204': {description: Deleted}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/object/:
    post:
      summary: Create an object
      requestBody: {$ref: '#/components/requestBodies/Resource'}
      responses:
        '201': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/object/{id}:
    parameters:
      - $ref: '#/components/parameters/id'
    get:
      summary: Read its description
      responses:
        '200': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      summary: Replace its description
      requestBody: {$ref: '#/components/requestBodies/Resource'}
      responses:
        '200': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      summary: Change properties; null removes one
      requestBody: {$ref: '#/components/requestBodies/Resource'}
      responses:
        '200': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      summary: Delete it; its uploads move to the workspace's removed folder
      responses:
        '204': {description: Deleted}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/file/{name}/{id}/:
    parameters:
      - $ref: '#/components/parameters/name'
      - $ref: '#/components/parameters/id'
    get:
      summary: Download it
      responses:
        '200': {description: The file}
        '206': {description: The range asked for}
        default: {$ref: '#/components/responses/Problem'}
    post:
      summary: Add it; 409 if there is one
      requestBody: {$ref: '#/components/requestBodies/File'}
      responses:
        '201': {description: Added}
        default: {$ref: '#/components/responses/Problem'}
    put:
      summary: Add or replace it
      requestBody: {$ref: '#/components/requestBodies/File'}
      responses:
        '201': {description: Added}
        '204': {description: Replaced}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      summary: Remove it, to the workspace's removed folder
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/derivative/{type}/{id}/:
    parameters:
      - $ref: '#/components/parameters/type'
      - $ref: '#/components/parameters/id'
    get:
      summary: Download it
      responses:
        '200': {description: The file}
        '206': {description: The range asked for}
        default: {$ref: '#/components/responses/Problem'}
    post:
      summary: Add it; 409 if there is one
      requestBody: {$ref: '#/components/requestBodies/File'}
      responses:
        '201': {description: Added}
        default: {$ref: '#/components/responses/Problem'}
    put:
      summary: Add or replace it
      requestBody: {$ref: '#/components/requestBodies/File'}
      responses:
        '201': {description: Added}
        '204': {description: Replaced}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      summary: Remove it
      responses:
        '204': {description: Removed}
        default: {$ref: '#/components/responses/Problem'}
    patch:
      summary: Make it again in the background
      responses:
        '202': {description: Accepted}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/ingest/{model}/:
    parameters:
      - $ref: '#/components/parameters/model'
    post:
      summary: Build an object from a form
      requestBody: {$ref: '#/components/requestBodies/Form'}
      responses:
        '201': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}
  /islandora/services/zip/ingest/{model}/:
    parameters:
      - $ref: '#/components/parameters/model'
    post:
      summary: Build every object of a zip; several come under @graph
      parameters:
        - $ref: '#/components/parameters/parent'
      requestBody: {$ref: '#/components/requestBodies/Zip'}
      responses:
        '201': {$ref: '#/components/responses/Resource'}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    token: {type: http, scheme: bearer}
  parameters:
    customer: {name: customer, in: path, required: true, schema: {type: integer}}
    space: {name: space, in: path, required: true, schema: {type: integer}}
    batch: {name: batch, in: path, required: true, schema: {type: integer}}
    id: {name: id, in: path, required: true, schema: {type: string}}
    job: {name: job, in: path, required: true, schema: {type: string}}
    member: {name: member, in: path, required: true, schema: {type: string}}
    name: {name: name, in: path, required: true, schema: {type: string}}
    list: {name: list, in: path, required: true, schema: {type: string, enum: [images, completedImages, errorImages]}}
    type: {name: type, in: path, required: true, schema: {type: string, enum: [tn, medium_size, jp2, techmd, mp3, mp4, mkv]}}
    model: {name: model, in: path, required: true, schema: {type: string, enum: [basic_image, large_image, audio, video, book, newspaper, compound]}}
    page: {name: page, in: query, schema: {type: integer, minimum: 1}}
    pageSize: {name: pageSize, in: query, schema: {type: integer, minimum: 1, maximum: 500}}
    parent: {name: parent, in: query, description: A collection's UUID, schema: {type: string}}
  requestBodies:
    Members:
      content:
        application/json:
          schema:
            type: object
            required: [member]
            properties:
              member: {type: array, minItems: 1, maxItems: 250, items: {$ref: '#/components/schemas/Member'}}
    Member:
      content:
        application/json: {schema: {$ref: '#/components/schemas/Member'}}
    Resource:
      content:
        application/ld+json: {schema: {$ref: '#/components/schemas/Resource'}}
    File:
      content:
        '*/*': {schema: {type: string, format: binary}}
    Zip:
      content:
        application/zip: {schema: {type: string, format: binary}}
    Form:
      content:
        multipart/form-data:
          schema:
            type: object
            required: [obj]
            properties:
              obj: {type: string, format: binary}
              mods: {type: string, format: binary}
              dc: {type: string, format: binary}
              fits: {type: string, format: binary}
              title: {type: string}
              parent: {type: string, description: A collection's UUID}
  responses:
    Problem:
      description: 400, 401, 404, 405, 409, 413, 415, 422 or 507
      content:
        application/problem+json:
          schema:
            type: object
            properties: {title: {type: string}, status: {type: integer}, detail: {type: string}}
    Resource:
      description: The description. After a 201, Location is its @id.
      content:
        application/ld+json: {schema: {$ref: '#/components/schemas/Resource'}}
    Image:
      description: The member's fields, with ingesting, error, width, height and imageService
      content:
        application/json: {schema: {$ref: '#/components/schemas/Member'}}
    Batch:
      description: A vocab:Batch. It has finished once completed and errors add up to count.
      content:
        application/json:
          schema:
            type: object
            properties:
              submitted: {type: string, format: date-time}
              finished: {type: string, format: date-time}
              count: {type: integer}
              completed: {type: integer}
              errors: {type: integer}
              images: {type: string}
              completedImages: {type: string}
              errorImages: {type: string}
    Job:
      description: The request and its members, each with its URL as id
      content:
        application/json:
          schema:
            type: object
            properties:
              id: {type: string}
              members:
                type: array
                items:
                  type: object
                  properties:
                    id: {type: string}
                    status: {type: string, enum: [PENDING, FETCHING_ORIGIN, RASTERIZING, COMPLETED, ERROR]}
                    created: {type: string, format: date-time}
                    last_updated: {type: string, format: date-time}
                    image_count: {type: integer}
                    dlcs_uri: {type: string}
                    error: {type: string}
  schemas:
    Member:
      type: object
      description: It also takes string1 to string3, number1 to number3 and text.
      properties:
        '@type': {type: string, enum: ['vocab:Image', 'vocab:Composite']}
        id: {type: string, description: A Composite's is a format string}
        space: {type: integer}
        origin: {type: string}
        file: {type: string, format: byte, description: In a PUT it may replace origin}
        mediaType: {type: string}
        family: {type: string, enum: [I, T, F]}
        originFormat: {type: string, enum: [application/pdf]}
        incrementSeed: {type: integer}
        roles: {type: array, items: {type: string}}
        tags: {type: array, items: {type: string}}
        maxUnauthorised: {type: integer}
        deliveryChannels: {type: array, items: {}}
        deliveryChannel: {type: string}
    Resource:
      type: object
      description: Any other property is kept as it is given.
      properties:
        'rdf:type': {description: "An object's content model. @type may give it too."}
        'dcterms:title': {type: string}
        'fedora:hasParent': {description: A collection's UUID or URL}
