; ModuleID = 'testdata/cli/shell.c'
source_filename = "testdata/cli/shell.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.config = type { ptr, %struct.anon }
%struct.anon = type { ptr, i32 }
%struct.command = type { ptr, ptr }

@config = dso_local global %struct.config zeroinitializer, align 8, !dbg !0
@line = internal global [80 x i8] zeroinitializer, align 16, !dbg !34
@.str = private unnamed_addr constant [7 x i8] c"prompt\00", align 1, !dbg !20
@.str.1 = private unnamed_addr constant [3 x i8] c"cd\00", align 1, !dbg !25
@verbose = dso_local global i32 0, align 4, !dbg !32
@status = dso_local global i32 0, align 4, !dbg !30
@commands = internal constant [2 x %struct.command] [%struct.command { ptr @.str.1, ptr @cd }, %struct.command { ptr @.str, ptr @prompt }], align 16, !dbg !39

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !60 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca %struct.config, align 8
  %7 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !65, !DIExpression(), !66)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !67, !DIExpression(), !68)
    #dbg_declare(ptr %6, !69, !DIExpression(), !70)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %6, ptr align 8 @config, i64 24, i1 false), !dbg !71
    #dbg_declare(ptr %7, !72, !DIExpression(), !73)
  store ptr @line, ptr %7, align 8, !dbg !73
  %8 = load ptr, ptr %7, align 8, !dbg !74
  call void @execute(ptr noundef @.str, ptr noundef %8), !dbg !75
  %9 = load ptr, ptr %5, align 8, !dbg !76
  %10 = getelementptr inbounds ptr, ptr %9, i64 1, !dbg !76
  %11 = load ptr, ptr %10, align 8, !dbg !76
  store ptr %11, ptr %7, align 8, !dbg !77
  %12 = load ptr, ptr %7, align 8, !dbg !78
  call void @execute(ptr noundef @.str.1, ptr noundef %12), !dbg !79
  call void @trace(ptr noundef @flush, ptr noundef @verbose), !dbg !80
  %13 = getelementptr inbounds %struct.config, ptr %6, i32 0, i32 0, !dbg !81
  %14 = load ptr, ptr %13, align 8, !dbg !81
  %15 = load ptr, ptr @config, align 8, !dbg !82
  %16 = icmp ne ptr %14, %15, !dbg !83
  %17 = zext i1 %16 to i32, !dbg !83
  ret i32 %17, !dbg !84
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #1

; Function Attrs: noinline nounwind optnone uwtable
define internal void @execute(ptr noundef %0, ptr noundef %1) #0 !dbg !85 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  %5 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !88, !DIExpression(), !89)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !90, !DIExpression(), !91)
    #dbg_declare(ptr %5, !92, !DIExpression(), !93)
  %6 = load ptr, ptr %3, align 8, !dbg !94
  %7 = call ptr @bsearch(ptr noundef %6, ptr noundef @commands, i64 noundef 2, i64 noundef 16, ptr noundef @compare), !dbg !95
  store ptr %7, ptr %5, align 8, !dbg !93
  %8 = load ptr, ptr %5, align 8, !dbg !96
  %9 = icmp ne ptr %8, null, !dbg !96
  br i1 %9, label %10, label %16, !dbg !98

10:                                               ; preds = %2
  %11 = load ptr, ptr %5, align 8, !dbg !99
  %12 = getelementptr inbounds %struct.command, ptr %11, i32 0, i32 1, !dbg !100
  %13 = load ptr, ptr %12, align 8, !dbg !100
  %14 = load ptr, ptr %4, align 8, !dbg !101
  %15 = call i32 %13(ptr noundef %14), !dbg !99
  call void @record(ptr noundef @status, i32 noundef %15), !dbg !102
  br label %16, !dbg !102

16:                                               ; preds = %10, %2
  ret void, !dbg !103
}

declare void @trace(ptr noundef, ptr noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal void @flush() #0 !dbg !104 {
  store i8 0, ptr @line, align 16, !dbg !107
  ret void, !dbg !108
}

declare ptr @bsearch(ptr noundef, ptr noundef, i64 noundef, i64 noundef, ptr noundef) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @compare(ptr noundef %0, ptr noundef %1) #0 !dbg !109 {
  %3 = alloca ptr, align 8
  %4 = alloca ptr, align 8
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !114, !DIExpression(), !115)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !116, !DIExpression(), !117)
  %5 = load ptr, ptr %3, align 8, !dbg !118
  %6 = load ptr, ptr %4, align 8, !dbg !119
  %7 = getelementptr inbounds %struct.command, ptr %6, i32 0, i32 0, !dbg !120
  %8 = load ptr, ptr %7, align 8, !dbg !120
  %9 = call i32 @strcmp(ptr noundef %5, ptr noundef %8) #7, !dbg !121
  ret i32 %9, !dbg !122
}

; Function Attrs: noinline nounwind optnone uwtable
define internal void @record(ptr noundef %0, i32 noundef %1) #0 !dbg !123 {
  %3 = alloca ptr, align 8
  %4 = alloca i32, align 4
  store ptr %0, ptr %3, align 8
    #dbg_declare(ptr %3, !127, !DIExpression(), !128)
  store i32 %1, ptr %4, align 4
    #dbg_declare(ptr %4, !129, !DIExpression(), !130)
  %5 = load i32, ptr %4, align 4, !dbg !131
  %6 = load ptr, ptr %3, align 8, !dbg !132
  store i32 %5, ptr %6, align 4, !dbg !133
  ret void, !dbg !134
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @cd(ptr noundef %0) #0 !dbg !135 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !136, !DIExpression(), !137)
  %3 = load ptr, ptr %2, align 8, !dbg !138
  %4 = call i64 @strlen(ptr noundef %3) #7, !dbg !139
  %5 = add i64 %4, 1, !dbg !140
  %6 = call ptr @xmalloc(i64 noundef %5), !dbg !141
  %7 = load ptr, ptr %2, align 8, !dbg !142
  %8 = call ptr @strcpy(ptr noundef %6, ptr noundef %7) #8, !dbg !143
  store ptr %8, ptr @config, align 8, !dbg !144
  ret i32 0, !dbg !145
}

; Function Attrs: noinline nounwind optnone uwtable
define internal i32 @prompt(ptr noundef %0) #0 !dbg !146 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !147, !DIExpression(), !148)
  %3 = load ptr, ptr %2, align 8, !dbg !149
  store ptr %3, ptr getelementptr inbounds (%struct.config, ptr @config, i32 0, i32 1), align 8, !dbg !150
  %4 = load i32, ptr getelementptr inbounds (%struct.anon, ptr getelementptr inbounds (%struct.config, ptr @config, i32 0, i32 1), i32 0, i32 1), align 8, !dbg !151
  ret i32 %4, !dbg !152
}

; Function Attrs: nounwind
declare ptr @strcpy(ptr noundef, ptr noundef) #3

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @xmalloc(i64 noundef %0) #0 !dbg !153 {
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  store i64 %0, ptr %2, align 8
    #dbg_declare(ptr %2, !158, !DIExpression(), !159)
    #dbg_declare(ptr %3, !160, !DIExpression(), !161)
  %4 = load i64, ptr %2, align 8, !dbg !162
  %5 = call noalias ptr @malloc(i64 noundef %4) #9, !dbg !163
  store ptr %5, ptr %3, align 8, !dbg !161
  %6 = load ptr, ptr %3, align 8, !dbg !164
  %7 = icmp ne ptr %6, null, !dbg !164
  br i1 %7, label %9, label %8, !dbg !166

8:                                                ; preds = %1
  call void @abort() #10, !dbg !167
  unreachable, !dbg !167

9:                                                ; preds = %1
  %10 = load ptr, ptr %3, align 8, !dbg !168
  ret ptr %10, !dbg !169
}

; Function Attrs: nounwind willreturn memory(read)
declare i64 @strlen(ptr noundef) #4

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #5

; Function Attrs: noreturn nounwind
declare void @abort() #6

; Function Attrs: nounwind willreturn memory(read)
declare i32 @strcmp(ptr noundef, ptr noundef) #4

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind willreturn memory(read) }
attributes #8 = { nounwind }
attributes #9 = { nounwind allocsize(0) }
attributes #10 = { noreturn nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!52, !53, !54, !55, !56, !57, !58}
!llvm.ident = !{!59}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "config", scope: !2, file: !3, line: 15, type: !44, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !19, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/shell.c", directory: ".", checksumkind: CSK_MD5, checksum: "90392eaa0b5e3ec540aa7eb124f012b4")
!4 = !{!5}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !7)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "command", file: !3, line: 4, size: 128, elements: !8)
!8 = !{!9, !13}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "name", scope: !7, file: !3, line: 5, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !12)
!12 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!13 = !DIDerivedType(tag: DW_TAG_member, name: "run", scope: !7, file: !3, line: 6, baseType: !14, size: 64, offset: 64)
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = !DISubroutineType(types: !16)
!16 = !{!17, !18}
!17 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!19 = !{!20, !25, !0, !30, !32, !34, !39}
!20 = !DIGlobalVariableExpression(var: !21, expr: !DIExpression())
!21 = distinct !DIGlobalVariable(scope: null, file: !3, line: 58, type: !22, isLocal: true, isDefinition: true)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 56, elements: !23)
!23 = !{!24}
!24 = !DISubrange(count: 7)
!25 = !DIGlobalVariableExpression(var: !26, expr: !DIExpression())
!26 = distinct !DIGlobalVariable(scope: null, file: !3, line: 60, type: !27, isLocal: true, isDefinition: true)
!27 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 24, elements: !28)
!28 = !{!29}
!29 = !DISubrange(count: 3)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "status", scope: !2, file: !3, line: 17, type: !17, isLocal: false, isDefinition: true)
!32 = !DIGlobalVariableExpression(var: !33, expr: !DIExpression())
!33 = distinct !DIGlobalVariable(name: "verbose", scope: !2, file: !3, line: 17, type: !17, isLocal: false, isDefinition: true)
!34 = !DIGlobalVariableExpression(var: !35, expr: !DIExpression())
!35 = distinct !DIGlobalVariable(name: "line", scope: !2, file: !3, line: 18, type: !36, isLocal: true, isDefinition: true)
!36 = !DICompositeType(tag: DW_TAG_array_type, baseType: !12, size: 640, elements: !37)
!37 = !{!38}
!38 = !DISubrange(count: 80)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "commands", scope: !2, file: !3, line: 39, type: !41, isLocal: true, isDefinition: true)
!41 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 256, elements: !42)
!42 = !{!43}
!43 = !DISubrange(count: 2)
!44 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "config", file: !3, line: 9, size: 192, elements: !45)
!45 = !{!46, !47}
!46 = !DIDerivedType(tag: DW_TAG_member, name: "home", scope: !44, file: !3, line: 10, baseType: !18, size: 64)
!47 = !DIDerivedType(tag: DW_TAG_member, name: "prompt", scope: !44, file: !3, line: 14, baseType: !48, size: 128, offset: 64)
!48 = distinct !DICompositeType(tag: DW_TAG_structure_type, scope: !44, file: !3, line: 11, size: 128, elements: !49)
!49 = !{!50, !51}
!50 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !48, file: !3, line: 12, baseType: !18, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_member, name: "width", scope: !48, file: !3, line: 13, baseType: !17, size: 32, offset: 64)
!52 = !{i32 7, !"Dwarf Version", i32 5}
!53 = !{i32 2, !"Debug Info Version", i32 3}
!54 = !{i32 1, !"wchar_size", i32 4}
!55 = !{i32 8, !"PIC Level", i32 2}
!56 = !{i32 7, !"PIE Level", i32 2}
!57 = !{i32 7, !"uwtable", i32 2}
!58 = !{i32 7, !"frame-pointer", i32 2}
!59 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!60 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 55, type: !61, scopeLine: 55, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !64)
!61 = !DISubroutineType(types: !62)
!62 = !{!17, !17, !63}
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!64 = !{}
!65 = !DILocalVariable(name: "argc", arg: 1, scope: !60, file: !3, line: 55, type: !17)
!66 = !DILocation(line: 55, column: 14, scope: !60)
!67 = !DILocalVariable(name: "argv", arg: 2, scope: !60, file: !3, line: 55, type: !63)
!68 = !DILocation(line: 55, column: 27, scope: !60)
!69 = !DILocalVariable(name: "saved", scope: !60, file: !3, line: 56, type: !44)
!70 = !DILocation(line: 56, column: 16, scope: !60)
!71 = !DILocation(line: 56, column: 24, scope: !60)
!72 = !DILocalVariable(name: "cursor", scope: !60, file: !3, line: 57, type: !18)
!73 = !DILocation(line: 57, column: 8, scope: !60)
!74 = !DILocation(line: 58, column: 20, scope: !60)
!75 = !DILocation(line: 58, column: 2, scope: !60)
!76 = !DILocation(line: 59, column: 11, scope: !60)
!77 = !DILocation(line: 59, column: 9, scope: !60)
!78 = !DILocation(line: 60, column: 16, scope: !60)
!79 = !DILocation(line: 60, column: 2, scope: !60)
!80 = !DILocation(line: 61, column: 2, scope: !60)
!81 = !DILocation(line: 62, column: 15, scope: !60)
!82 = !DILocation(line: 62, column: 30, scope: !60)
!83 = !DILocation(line: 62, column: 20, scope: !60)
!84 = !DILocation(line: 62, column: 2, scope: !60)
!85 = distinct !DISubprogram(name: "execute", scope: !3, file: !3, line: 47, type: !86, scopeLine: 47, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !64)
!86 = !DISubroutineType(types: !87)
!87 = !{null, !18, !18}
!88 = !DILocalVariable(name: "name", arg: 1, scope: !85, file: !3, line: 47, type: !18)
!89 = !DILocation(line: 47, column: 27, scope: !85)
!90 = !DILocalVariable(name: "argument", arg: 2, scope: !85, file: !3, line: 47, type: !18)
!91 = !DILocation(line: 47, column: 39, scope: !85)
!92 = !DILocalVariable(name: "found", scope: !85, file: !3, line: 48, type: !5)
!93 = !DILocation(line: 48, column: 24, scope: !85)
!94 = !DILocation(line: 48, column: 40, scope: !85)
!95 = !DILocation(line: 48, column: 32, scope: !85)
!96 = !DILocation(line: 49, column: 6, scope: !97)
!97 = distinct !DILexicalBlock(scope: !85, file: !3, line: 49, column: 6)
!98 = !DILocation(line: 49, column: 6, scope: !85)
!99 = !DILocation(line: 50, column: 19, scope: !97)
!100 = !DILocation(line: 50, column: 26, scope: !97)
!101 = !DILocation(line: 50, column: 30, scope: !97)
!102 = !DILocation(line: 50, column: 3, scope: !97)
!103 = !DILocation(line: 51, column: 1, scope: !85)
!104 = distinct !DISubprogram(name: "flush", scope: !3, file: !3, line: 53, type: !105, scopeLine: 53, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2)
!105 = !DISubroutineType(types: !106)
!106 = !{null}
!107 = !DILocation(line: 53, column: 35, scope: !104)
!108 = !DILocation(line: 53, column: 40, scope: !104)
!109 = distinct !DISubprogram(name: "compare", scope: !3, file: !3, line: 41, type: !110, scopeLine: 41, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !64)
!110 = !DISubroutineType(types: !111)
!111 = !{!17, !112, !112}
!112 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !113, size: 64)
!113 = !DIDerivedType(tag: DW_TAG_const_type, baseType: null)
!114 = !DILocalVariable(name: "name", arg: 1, scope: !109, file: !3, line: 41, type: !112)
!115 = !DILocation(line: 41, column: 32, scope: !109)
!116 = !DILocalVariable(name: "entry", arg: 2, scope: !109, file: !3, line: 41, type: !112)
!117 = !DILocation(line: 41, column: 50, scope: !109)
!118 = !DILocation(line: 42, column: 16, scope: !109)
!119 = !DILocation(line: 42, column: 47, scope: !109)
!120 = !DILocation(line: 42, column: 55, scope: !109)
!121 = !DILocation(line: 42, column: 9, scope: !109)
!122 = !DILocation(line: 42, column: 2, scope: !109)
!123 = distinct !DISubprogram(name: "record", scope: !3, file: !3, line: 45, type: !124, scopeLine: 45, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !64)
!124 = !DISubroutineType(types: !125)
!125 = !{null, !126, !17}
!126 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64)
!127 = !DILocalVariable(name: "where", arg: 1, scope: !123, file: !3, line: 45, type: !126)
!128 = !DILocation(line: 45, column: 25, scope: !123)
!129 = !DILocalVariable(name: "code", arg: 2, scope: !123, file: !3, line: 45, type: !17)
!130 = !DILocation(line: 45, column: 36, scope: !123)
!131 = !DILocation(line: 45, column: 53, scope: !123)
!132 = !DILocation(line: 45, column: 45, scope: !123)
!133 = !DILocation(line: 45, column: 51, scope: !123)
!134 = !DILocation(line: 45, column: 59, scope: !123)
!135 = distinct !DISubprogram(name: "cd", scope: !3, file: !3, line: 29, type: !15, scopeLine: 29, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !64)
!136 = !DILocalVariable(name: "path", arg: 1, scope: !135, file: !3, line: 29, type: !18)
!137 = !DILocation(line: 29, column: 21, scope: !135)
!138 = !DILocation(line: 30, column: 38, scope: !135)
!139 = !DILocation(line: 30, column: 31, scope: !135)
!140 = !DILocation(line: 30, column: 44, scope: !135)
!141 = !DILocation(line: 30, column: 23, scope: !135)
!142 = !DILocation(line: 30, column: 50, scope: !135)
!143 = !DILocation(line: 30, column: 16, scope: !135)
!144 = !DILocation(line: 30, column: 14, scope: !135)
!145 = !DILocation(line: 31, column: 2, scope: !135)
!146 = distinct !DISubprogram(name: "prompt", scope: !3, file: !3, line: 34, type: !15, scopeLine: 34, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !64)
!147 = !DILocalVariable(name: "text", arg: 1, scope: !146, file: !3, line: 34, type: !18)
!148 = !DILocation(line: 34, column: 25, scope: !146)
!149 = !DILocation(line: 35, column: 23, scope: !146)
!150 = !DILocation(line: 35, column: 21, scope: !146)
!151 = !DILocation(line: 36, column: 23, scope: !146)
!152 = !DILocation(line: 36, column: 2, scope: !146)
!153 = distinct !DISubprogram(name: "xmalloc", scope: !3, file: !3, line: 22, type: !154, scopeLine: 22, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !64)
!154 = !DISubroutineType(types: !155)
!155 = !{!156, !157}
!156 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!157 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!158 = !DILocalVariable(name: "size", arg: 1, scope: !153, file: !3, line: 22, type: !157)
!159 = !DILocation(line: 22, column: 36, scope: !153)
!160 = !DILocalVariable(name: "block", scope: !153, file: !3, line: 23, type: !156)
!161 = !DILocation(line: 23, column: 8, scope: !153)
!162 = !DILocation(line: 23, column: 23, scope: !153)
!163 = !DILocation(line: 23, column: 16, scope: !153)
!164 = !DILocation(line: 24, column: 7, scope: !165)
!165 = distinct !DILexicalBlock(scope: !153, file: !3, line: 24, column: 6)
!166 = !DILocation(line: 24, column: 6, scope: !153)
!167 = !DILocation(line: 25, column: 3, scope: !165)
!168 = !DILocation(line: 26, column: 9, scope: !153)
!169 = !DILocation(line: 26, column: 2, scope: !153)
