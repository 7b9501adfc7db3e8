/** One small graph in every format: a path whose edges weigh 2.5 and 1. */
const LABELLED = 'Zoë’s-b:2.5 b-c';
const NUMBERED = '1-2:2.5 2-3';

export const samples = [
  [
    'mtx',
    '%%MatrixMarket matrix coordinate real symmetric\n% Zoë’s\n3 3 2\n2 1 2.5\n3 2 1e0\n',
    NUMBERED,
  ],
  ['mtx', '%%MatrixMarket matrix array real symmetric\n3 3\n0\n2.5\n0\n0\n1\n0\n', NUMBERED],
  ['metis', '% Zoë’s\n3 2 11\n1 2 2.5\n2 3 1 1 2.5\n3 2 1\n', NUMBERED],
  ['metis', '4 2\n2\n1 4\n\n2\n', '1-2 2-4 3'],
  ['dimacs', 'c Zoë’s\np sp 3 2\na 1 2 2.5\na 2 3 1\n', NUMBERED],
  ['edgelist', '% sym posweighted\n% 2 3 3\n1 2 2.5\n2 3 1\n', NUMBERED],
  ['edgelist', "# x\nZoë’s b {'weight': 2.5, 'a': [1]}\nb c {}\n", LABELLED],
  ['csv', 'Source,Target,Type,Weight\n"Zoë’s",b,Directed,2.5\nb,c,Undirected,1\n', LABELLED],
  ['csv', 'Title\nfrom;to;value\nZoë’s;b;2,5\nb;c;1\n', LABELLED],
  ['adjacency', ',Zoë’s,b,c\nZoë’s,0,2.5,0\nb,2.5,0,1\nc,0,1,0\n', LABELLED],
  [
    'json',
    '{"nodes":[{"id":"Zoë’s"},{"id":"b"},{"id":"c"}],\n"links":[{"source":"Zoë’s","target":"b","weight":2.5},\n{"source":"b","target":"c"}]}\n',
    LABELLED,
  ],
  [
    'graphml',
    `<graphml>
<key id="w" for="edge" attr.name="weight"><default>1</default></key>
<graph edgedefault="undirected"><node id="Zoë’s"/><node id="b"/><node id="c"/>
<edge source="Zoë’s" target="b"><data key="w">2.5</data></edge><edge source="b" target="c"/>
</graph></graphml>\n`,
    LABELLED,
  ],
  [
    'gexf',
    `<gexf><graph><attributes class="edge"><attribute id="0" title="weight"/></attributes>
<nodes count="3"><node id="0" label="Zoë’s"/><node id="1" label="b"/><node id="2" label="c"/></nodes>
<edges><edge source="0" target="1"><attvalues><attvalue for="0" value="2.5"/></attvalues></edge>
<edge source="1" target="2"/></edges></graph></gexf>\n`,
    LABELLED,
  ],
  [
    'gml',
    `graph [
node [ id 0 label "Zoë’s" ] node [ id 1 label "b" ] node [ id 2 label "&#99;" ]
edge [ source 0 target 1 weight 2.5 ] edge [ source 1 target 2 ]
]\n`,
    LABELLED,
  ],
  ['dot', '// Zoë’s\ngraph {\n"Zoë’s" -- b [weight=2.5]\nb -- c\n}\n', LABELLED],
  [
    'jsonl',
    '{"source":"Zoë’s","target":"b","weight":2.5}\n{"source":"b","target":"c"}\n',
    LABELLED,
  ],
  ['pairs', "('Zoë’s', 'b', 2.5)\n('b', 'c', 1)\n", LABELLED],
  ['adjlist', 'b Zoë’s c\nZoë’s\nc\n', 'Zoë’s-b b-c'],
  ['multiline-adjlist', "Zoë’s 1\nb {'weight': 2.5}\nb 1\nc {}\nc 0\n", LABELLED],
  ['lgl', '# Zoë’s\nb 2.5\n# b\nc 1\n', LABELLED],
  ['obj', '# Zoë’s\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1/1 2/2 -1\n', '1-2:0.5 1-3:0.5'],
  ['pajek', '*Vertices 3\n1 "Zoë’s"\n2 b\n3 c\n*Edges\n1 2 2.5\n*Arcslist\n2 3\n', LABELLED],
];
