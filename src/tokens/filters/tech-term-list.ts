// The terms of `techTerms`. The lists are model-labelled: a language model wrote them from general knowledge.
//
// Commas separate terms, and `|` the spellings of one. The first spelling, in lower case, is the term.
//   a~b   "a.b" in the term; also matches "ab", "a b" and "a-b"
//   a_b   "ab" in the term; also matches "a b" and "a-b"
//   a b   "a-b" in the term; matches "a b" and "a-b"

/** These match in any case, so none may be an ordinary word or phrase. */
export const TERMS: string = `
java_script, typescript, ecma_script, coffeescript, actionscript, applescript, purescript, assemblyscript,
c++|cpp|c plus plus, c#|csharp, f#|fsharp, objective c|objectivec|obj_c, objective c++, golang|go-lang, kotlin,
clojure, clojure_script, haskell, erlang, ocaml, perl, php, lua, luajit, fortran, cobol, matlab, common lisp,
emacs lisp|elisp, visual basic, vb~net, vba, vb_script, powershell, zsh, awk, tcl, verilog, system_verilog, vhdl, glsl, hlsl,
cuda, opencl, web_assembly|wasm, cpython, pypy, cython, jruby, python_3, python_2,

html, html_5, xhtml, css, css_3, scss, xml, xslt, xpath, xquery, json, json_5, json ld|jsonld, json schema, yaml|yml, toml,
csv, svg, mathml, jsx, tsx, asciidoc, restructuredtext, protobuf|protocol buffers, avro, messagepack|msgpack,
utf 8|utf8, utf 16|utf16, ascii, unicode, regex|regexp|regular expression|regular expressions, base_64,

.net|dot_net, .net core|dot_net core, .net framework, asp~net, asp.net core|aspnet core|asp net core, asp.net mvc, ado~net,
entity framework, entity framework core|ef core, blazor, xamarin, wpf, wcf, winforms|windows forms, linq, nuget, signalr,

node~js, deno, react.js|reactjs|react js|react-js, react native|reactnative, vue~js, angular_js|angular.js,
next.js|nextjs, nuxt~js|nuxt, nestjs|nest.js, express.js|expressjs, ember~js, backbone~js, knockout~js, alpine~js,
three.js|threejs, d3~js, chart.js|chartjs, moment.js|momentjs, solidjs|solid.js, socket~io, svelte_kit, preact, jquery,
jquery ui, lodash, underscore~js, rxjs, mobx, zustand, htmx, tailwind css|tailwindcss, material ui|materialui, postcss,
styled-components, webpack, esbuild, rollup~js, turbopack, eslint, npm, pnpm, npx, vitest, fastify, trpc, zod, typeorm,
sequelize, commonjs, web components, web_socket|web_sockets, webrtc, webgl, webgpu, indexeddb,
progressive web app|progressive web apps|pwa,

ruby on rails|rubyonrails, rubygems, rspec, sidekiq, activerecord, django, django rest framework, fastapi, sqlalchemy,
pydantic, pytest, pypi, numpy, scipy, matplotlib, scikit learn|scikitlearn|sklearn, tensor_flow, pytorch, keras, xgboost,
lightgbm, opencv, nltk, jupyter, jupyter notebook|jupyter notebooks, pyspark, beautifulsoup, langchain, onnx, mlflow,
laravel, symfony, codeigniter, cakephp, phpunit, wordpress, drupal, joomla, magento, shopify, woocommerce,
spring_boot, spring framework, spring mvc, java ee|javaee|j2ee, jakarta ee, javafx, jvm, jdk, openjdk, graalvm, junit,
gradle, apache maven, apache tomcat, jdbc, jpa, quarkus, ktor, swiftui, uikit, cocoapods, xcode, jetpack compose,
android studio, unreal engine, unity_3d, opengl, vulkan, directx, gtk, tauri,

sql, nosql|no-sql, mysql, postgresql|postgres|postgre sql, sqlite|sqlite3, mariadb, sql server|sqlserver|microsoft sql server|ms_sql|ms sql server,
t sql|tsql|transact sql, pl/sql|plsql|pl sql, mongo_db, redis, memcached, couch_db, couchbase, dynamo_db, cosmos_db,
cockroach_db, influx_db, duckdb, clickhouse, neo4j, elastic_search, opensearch, solr, lucene, kibana, logstash, bigquery,
databricks, firebase, firestore, supabase, postgis, hbase, hadoop|apache hadoop, apache spark, apache kafka, apache airflow,
apache cassandra, apache flink, rabbit_mq, active_mq, zero_mq, graph_ql, grpc, power_bi, etl, orm,

aws|amazon web services, aws lambda, amazon s3|aws s3, amazon ec2|aws ec2|ec2, cloudformation, cloudfront, cloudwatch,
google cloud|google cloud platform|gcp, microsoft azure, azure devops, cloudflare, heroku, netlify, vercel, digitalocean,
openstack, openshift, kubernetes|k8s, kubectl, docker compose, dockerfile, podman, containerd, istio, ansible, pulumi,
argo_cd, circleci, travis ci|travisci, teamcity, github, github actions, gitlab, gitlab ci, bitbucket, svn, jira,
grafana, datadog, splunk, opentelemetry, nginx, haproxy, traefik, iis, vmware, virtualbox, qemu, systemd, cmake, bazel,
llvm, gcc, gdb, ffmpeg, imagemagick, ci/cd|cicd|ci cd, dev_ops, devsecops, mlops, gitops, saas, paas, iaas,
microservices|micro services, serverless,

linux, unix, posix, ubuntu, debian, centos, rhel|red hat enterprise linux, arch linux, alpine linux, nixos, freebsd,
openbsd, mac_os|mac_os_x|os_x, ios, ipados, watchos, chrome_os, windows server, wsl, raspberry pi, arduino, x86,
x86 64|amd64, arm64|aarch64, risc v|riscv, fpga, gpu, cpu,
visual studio, visual studio code|vs_code, intellij idea|intellij, pycharm, webstorm, neovim, emacs, figma, firefox,

http, https, http/2|http2, http/3|http3, tcp, tcp/ip, udp, dns, dhcp, ssh, ssl, tls, openssl, ftp, sftp, smtp, imap, ldap,
mqtt, amqp, ipv4, ipv6, vpn, cdn, wi_fi, bluetooth, oauth, oauth_2|oauth_2.0, openid connect|oidc, saml, jwt|json web token,
csrf, xss, api|apis, rest api|rest apis|restful api|restful apis, openapi, sdk, cli, gui, mvc, mvvm,
oop|object oriented programming, tdd|test driven development, machine learning, deep learning,
natural language processing|nlp, large language model|large language models|llm|llms, computer vision, blockchain, ethereum
`;

/** Ordinary words too, so these match only as they are written here. */
export const CAPITALISED_TERMS: string = `
Ruby, Python, Java, Rust, Swift, Dart, Elixir, Groovy, Bash, Lisp, Zig, Solidity, React, Angular, Svelte, Redux, Vite, Jest,
Flask, Pandas, Flutter, Android, Docker, Terraform, Jenkins, Prometheus, Azure, Git, Vim, Sass, Markdown, LaTeX, Selenium,
Kafka, Prisma, Qt, CORS, AJAX, Scala, Prolog, ReScript, Vue.js|Vue, C#|C Sharp, F#|F Sharp, Service Worker|Service Workers
`;
