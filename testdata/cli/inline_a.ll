; ModuleID = 'testdata/cli/inline_a.c'
source_filename = "testdata/cli/inline_a.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.pair = type { ptr, ptr }

@allocate = dso_local global ptr @malloc, align 8, !dbg !0
@.str = private unnamed_addr constant [1 x i8] zeroinitializer, align 1, !dbg !5
@a = dso_local global i32 0, align 4, !dbg !11
@__const.main.filled = private unnamed_addr constant %struct.pair { ptr @.str, ptr @a }, align 8
@boxed.latest = internal global ptr null, align 8, !dbg !14

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #1 !dbg !37 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca %struct.pair, align 8
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca [2 x i32], align 4
  %10 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !42, !DIExpression(), !43)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !44, !DIExpression(), !45)
    #dbg_declare(ptr %6, !46, !DIExpression(), !53)
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %6, ptr align 8 @__const.main.filled, i64 16, i1 false), !dbg !53
    #dbg_declare(ptr %7, !54, !DIExpression(), !55)
  %11 = load i32, ptr %4, align 4, !dbg !56
  %12 = sext i32 %11 to i64, !dbg !56
  %13 = alloca i8, i64 %12, align 16, !dbg !56
  store ptr %13, ptr %7, align 8, !dbg !55
    #dbg_declare(ptr %8, !57, !DIExpression(), !58)
  store i32 1, ptr %9, align 4, !dbg !59
  %14 = getelementptr inbounds i32, ptr %9, i64 1, !dbg !59
  store i32 2, ptr %14, align 4, !dbg !59
  %15 = getelementptr inbounds [2 x i32], ptr %9, i64 0, i64 0, !dbg !60
  store ptr %15, ptr %8, align 8, !dbg !58
    #dbg_declare(ptr %10, !61, !DIExpression(), !62)
  %16 = load ptr, ptr @allocate, align 8, !dbg !63
  %17 = call ptr %16(i64 noundef 8), !dbg !63
  store ptr %17, ptr %10, align 8, !dbg !62
  %18 = getelementptr inbounds %struct.pair, ptr %6, i32 0, i32 1, !dbg !64
  %19 = load ptr, ptr %18, align 8, !dbg !64
  %20 = call ptr @boxed(ptr noundef %19), !dbg !65
  %21 = load i32, ptr %20, align 4, !dbg !66
  %22 = call ptr @other(), !dbg !67
  %23 = load i32, ptr %22, align 4, !dbg !68
  %24 = add nsw i32 %21, %23, !dbg !69
  ret i32 %24, !dbg !70
}

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias nocapture writeonly, ptr noalias nocapture readonly, i64, i1 immarg) #2

; Function Attrs: noinline nounwind optnone uwtable
define internal ptr @boxed(ptr noundef %0) #1 !dbg !16 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !71, !DIExpression(), !72)
  %3 = call noalias ptr @malloc(i64 noundef 4) #4, !dbg !73
  store ptr %3, ptr @boxed.latest, align 8, !dbg !74
  %4 = load ptr, ptr %2, align 8, !dbg !75
  %5 = load i32, ptr %4, align 4, !dbg !76
  %6 = load ptr, ptr @boxed.latest, align 8, !dbg !77
  store i32 %5, ptr %6, align 4, !dbg !78
  %7 = load ptr, ptr %2, align 8, !dbg !79
  ret ptr %7, !dbg !80
}

declare ptr @other() #3

attributes #0 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!29, !30, !31, !32, !33, !34, !35}
!llvm.ident = !{!36}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "allocate", scope: !2, file: !3, line: 7, type: !22, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cli/inline_a.c", directory: ".", checksumkind: CSK_MD5, checksum: "ab2d38ac56277fa58c307625a0db3f53")
!4 = !{!0, !5, !11, !14}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 11, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 8, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 1)
!11 = !DIGlobalVariableExpression(var: !12, expr: !DIExpression())
!12 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 6, type: !13, isLocal: false, isDefinition: true)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(name: "latest", scope: !16, file: !17, line: 5, type: !20, isLocal: true, isDefinition: true)
!16 = distinct !DISubprogram(name: "boxed", scope: !17, file: !17, line: 3, type: !18, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition, unit: !2, retainedNodes: !21)
!17 = !DIFile(filename: "testdata/cli/inline.h", directory: ".", checksumkind: CSK_MD5, checksum: "a0ff18ba2912131a1e6d321a1e1ef398")
!18 = !DISubroutineType(types: !19)
!19 = !{!20, !20}
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!21 = !{}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !23, size: 64)
!23 = !DISubroutineType(types: !24)
!24 = !{!25, !26}
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!26 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !27, line: 18, baseType: !28)
!27 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!28 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!29 = !{i32 7, !"Dwarf Version", i32 5}
!30 = !{i32 2, !"Debug Info Version", i32 3}
!31 = !{i32 1, !"wchar_size", i32 4}
!32 = !{i32 8, !"PIC Level", i32 2}
!33 = !{i32 7, !"PIE Level", i32 2}
!34 = !{i32 7, !"uwtable", i32 2}
!35 = !{i32 7, !"frame-pointer", i32 2}
!36 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!37 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 9, type: !38, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !21)
!38 = !DISubroutineType(types: !39)
!39 = !{!13, !13, !40}
!40 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !41, size: 64)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!42 = !DILocalVariable(name: "argc", arg: 1, scope: !37, file: !3, line: 9, type: !13)
!43 = !DILocation(line: 9, column: 14, scope: !37)
!44 = !DILocalVariable(name: "argv", arg: 2, scope: !37, file: !3, line: 9, type: !40)
!45 = !DILocation(line: 9, column: 27, scope: !37)
!46 = !DILocalVariable(name: "filled", scope: !37, file: !3, line: 11, type: !47)
!47 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !3, line: 5, size: 128, elements: !48)
!48 = !{!49, !52}
!49 = !DIDerivedType(tag: DW_TAG_member, name: "text", scope: !47, file: !3, line: 5, baseType: !50, size: 64)
!50 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !51, size: 64)
!51 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !8)
!52 = !DIDerivedType(tag: DW_TAG_member, name: "number", scope: !47, file: !3, line: 5, baseType: !20, size: 64, offset: 64)
!53 = !DILocation(line: 11, column: 14, scope: !37)
!54 = !DILocalVariable(name: "scratch", scope: !37, file: !3, line: 12, type: !25)
!55 = !DILocation(line: 12, column: 8, scope: !37)
!56 = !DILocation(line: 12, column: 18, scope: !37)
!57 = !DILocalVariable(name: "literal", scope: !37, file: !3, line: 13, type: !20)
!58 = !DILocation(line: 13, column: 7, scope: !37)
!59 = !DILocation(line: 13, column: 24, scope: !37)
!60 = !DILocation(line: 13, column: 17, scope: !37)
!61 = !DILocalVariable(name: "block", scope: !37, file: !3, line: 14, type: !25)
!62 = !DILocation(line: 14, column: 8, scope: !37)
!63 = !DILocation(line: 14, column: 16, scope: !37)
!64 = !DILocation(line: 15, column: 23, scope: !37)
!65 = !DILocation(line: 15, column: 10, scope: !37)
!66 = !DILocation(line: 15, column: 9, scope: !37)
!67 = !DILocation(line: 15, column: 34, scope: !37)
!68 = !DILocation(line: 15, column: 33, scope: !37)
!69 = !DILocation(line: 15, column: 31, scope: !37)
!70 = !DILocation(line: 15, column: 2, scope: !37)
!71 = !DILocalVariable(name: "from", arg: 1, scope: !16, file: !17, line: 3, type: !20)
!72 = !DILocation(line: 3, column: 31, scope: !16)
!73 = !DILocation(line: 6, column: 11, scope: !16)
!74 = !DILocation(line: 6, column: 9, scope: !16)
!75 = !DILocation(line: 7, column: 13, scope: !16)
!76 = !DILocation(line: 7, column: 12, scope: !16)
!77 = !DILocation(line: 7, column: 3, scope: !16)
!78 = !DILocation(line: 7, column: 10, scope: !16)
!79 = !DILocation(line: 8, column: 9, scope: !16)
!80 = !DILocation(line: 8, column: 2, scope: !16)
